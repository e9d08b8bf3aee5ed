import { i18n } from '../../../language/i18n'
import { indicatorName } from '../../../language/names'
import {
    mayHaveTarget,
    targetProblem,
    withTarget,
} from '../../../settings/targets'
import { Note } from '../../../ui/layout'
import { Section } from '../../../ui/screen'
import { useDraft } from '../draft'
import { DraftNumber } from '../parts/draft-number'
import styles from '../setup.module.css'
import { TargetOverrides } from './target-overrides'

export const TargetsStep = () => {
    const { settings, change } = useDraft()
    const { targets, indicators } = settings
    return (
        <>
            <Section title={i18n.t('Coverage targets (%)')}>
                <Note>
                    {i18n.t('An indicator with a target joins the review.')}
                </Note>
                <div className={styles.fields}>
                    {indicators.filter(mayHaveTarget).map(({ id }) => (
                        <DraftNumber
                            key={id}
                            optional
                            at={['targets', 'national', id]}
                            label={indicatorName(id, indicators)}
                            value={targets[id] ?? null}
                            problemWith={targetProblem}
                            onChange={(target) =>
                                change({
                                    targets: withTarget(targets, id, target),
                                })
                            }
                        />
                    ))}
                </div>
            </Section>
            <TargetOverrides />
        </>
    )
}
