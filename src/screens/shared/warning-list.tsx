import { NoticeBox } from '@dhis2/ui'
import { Stack } from '../../ui/layout'

/** Nothing is drawn without sentences. */
export const WarningList = ({
    title,
    sentences,
}: {
    title?: string
    sentences: string[]
}) =>
    sentences.length > 0 && (
        <NoticeBox warning title={title}>
            <Stack tight>
                {sentences.map((sentence) => (
                    <span key={sentence}>{sentence}</span>
                ))}
            </Stack>
        </NoticeBox>
    )
