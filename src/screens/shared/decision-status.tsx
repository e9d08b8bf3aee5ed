import { NoticeBox } from '@dhis2/ui'
import { decisionSentence } from '../../findings/provenance'
import { formatList } from '../../language/format'
import { i18n } from '../../language/i18n'
import { describeChanges } from '../../settings/describe-changes'
import { useStored } from '../../state/stored'
import { Note } from '../../ui/layout'

export const DecisionStatus = () => {
    const { decision, settings, changedSinceDecision } = useStored()
    if (!decision || !settings || changedSinceDecision.length === 0) {
        return <Note>{decisionSentence(decision)}</Note>
    }
    const before = decision.value.settings
    const after = {
        ...before,
        ...Object.fromEntries(
            changedSinceDecision.map((part) => [part, settings[part]])
        ),
    }
    return (
        <NoticeBox
            warning
            title={i18n.t('Settings have changed since the decision.')}
        >
            {decisionSentence(decision)}{' '}
            {i18n.t(
                'What has changed – {{parts}}. Go through the steps again to see whether it still holds.',
                {
                    parts: formatList(describeChanges(before, after)),
                }
            )}
        </NoticeBox>
    )
}
