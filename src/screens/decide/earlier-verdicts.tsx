import { useMemo } from 'react'
import { anchorsFinding } from '../../findings/anchors'
import { projectionVerdict } from '../../findings/projection'
import { i18n } from '../../language/i18n'
import { useResults } from '../../state/results'
import { Columns } from '../../ui/layout'
import { Section } from '../../ui/screen'

/** Steps 1 and 2 again, for those who come straight to the decision. */
export const EarlierVerdicts = () => {
    const results = useResults()
    const [anchors, projection] = useMemo(
        () => [anchorsFinding(results.analysis), projectionVerdict(results)],
        [results]
    )
    return (
        <Columns>
            <Section title={i18n.t('Fitness of the anchors')}>
                <span>{anchors}</span>
            </Section>
            <Section title={i18n.t('Credibility of the projection')}>
                <span>{projection}</span>
            </Section>
        </Columns>
    )
}
