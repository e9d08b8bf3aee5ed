import { Button, IconDownload16 } from '@dhis2/ui'
import { formatPercent } from '../../../language/format'
import type { Export } from './use-export'

interface Props {
    label: string
    job: Export
    /** While what the file needs is still being worked out. */
    waiting?: boolean
}

export const ExportButton = ({
    label,
    job: { start, share },
    waiting,
}: Props) => (
    <Button
        small
        icon={<IconDownload16 />}
        loading={waiting || share !== null}
        onClick={start}
    >
        {label}
        {share !== null && ` (${formatPercent(100 * share, 0)})`}
    </Button>
)
