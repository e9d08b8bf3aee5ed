import { useConfig } from '@dhis2/app-runtime'
import { Button, NoticeBox } from '@dhis2/ui'
import { describeError, isLoginExpired } from '../dhis2/errors'
import { i18n } from '../language/i18n'
import { Row, Stack } from './layout'
import { isMissingCode, reload, useWhyMissing } from './missing-code'

interface Props {
    /** Nothing is shown while this is undefined. */
    error: unknown
    title?: string
    /** Follows the error's own words. */
    advice?: string | null
    onRetry?: () => void
}

const Notice = ({ error, title, advice, onRetry }: Props) => {
    const { baseUrl } = useConfig()
    return (
        <div role="alert">
            <NoticeBox error title={title}>
                <Stack tight>
                    <span>{describeError(error)}</span>
                    {advice && <span>{advice}</span>}
                    <Row>
                        {/* In another tab, so that this one keeps what was typed. */}
                        {isLoginExpired(error) && (
                            <a
                                href={`${baseUrl}/`}
                                target="_blank"
                                rel="noreferrer"
                            >
                                {i18n.t('Sign in')}
                            </a>
                        )}
                        {onRetry && (
                            <Button small onClick={onRetry}>
                                {i18n.t('Try again')}
                            </Button>
                        )}
                    </Row>
                </Stack>
            </NoticeBox>
        </div>
    )
}

const MissingCode = ({ title }: Pick<Props, 'title'>) => (
    <Notice title={title} error={useWhyMissing()} onRetry={reload} />
)

export const ErrorNotice = (props: Props) => {
    if (props.error === undefined) {
        return null
    }
    return isMissingCode(props.error) ? (
        <MissingCode title={props.title} />
    ) : (
        <Notice {...props} />
    )
}
