import { alignedStatus } from '../../../findings/aligned/status'
import {
    alignedLines,
    oldSurveySentence,
    realShareSentence,
} from '../../../findings/figures/aligned-steps'
import { figureName } from '../../../findings/figures/figure'
import { i18n } from '../../../language/i18n'
import { findAligned } from '../../../method/aligned/aligned'
import type { Cell } from '../../../method/analysis'
import { useResults } from '../../../state/results'
import { Note } from '../../../ui/layout'
import styles from './explain.module.css'
import { Arithmetic } from './explanation-parts'

/** The three steps to the aligned estimate, or why there is none. */
export const AlignedPart = ({ cell }: { cell: Cell }) => {
    const results = useResults()
    const found = findAligned(results.analysis, cell)
    if (typeof found === 'string') {
        return <Note>{alignedStatus(found)}</Note>
    }
    return (
        <Arithmetic
            title={figureName('aligned')}
            lines={alignedLines(results, cell, found)}
        >
            <p className={styles.text}>
                {realShareSentence(found)} {oldSurveySentence(found)}
            </p>
            <Note>
                {i18n.t(
                    'The estimate takes the survey for the truth, though what mothers recall has errors of its own.'
                )}{' '}
                {alignedStatus(found)}
            </Note>
        </Arithmetic>
    )
}
