// The sheets of the Excel export, for the selected unit and year.
import { placedTitle } from '../../findings/coverage'
import { cascadeSentences } from '../../findings/decided-cascade'
import { projectionCaveat } from '../../findings/range'
import { flagAdvice, flagName } from '../../language/flags'
import { i18n } from '../../language/i18n'
import { FLAGS } from '../../method/ids'
import {
    alignedSentence,
    choiceSentences,
    intervalSentence,
    reasonSentences,
} from '../report/assumptions'
import {
    listedUnits,
    MOST_WORKBOOK_UNITS,
    type Progress,
    type Report,
} from '../report/report'
import { cautionsOf } from '../summary/cautions'
import { mainStandings } from '../summary/standings'
import {
    assumptionsSheet,
    surveySheet,
    unitRatesSheet,
} from './assumption-sheets'
import { cascadeSheet } from './cascade-sheet'
import {
    countsSheet,
    coverageSheet,
    finalSheet,
    sourcesSheet,
} from './result-sheets'
import { sheetName, type Sheet } from './sheet'
import { verdictSheet } from './verdict-sheet'
import {
    byIndicatorSheet,
    byYearSheet,
    denominatorsByYearSheet,
} from './wide-sheets'

const aboutSheet = (report: Report, narrowed: string | null): Sheet => ({
    name: sheetName(i18n.t('About')),
    widths: [120],
    isList: false,
    rows: [
        {
            heading: placedTitle(
                i18n.t('Denominators and coverage'),
                report,
                report.place
            ),
        },
        report.provenance,
        ...choiceSentences(report),
        ...reasonSentences(report),
        null,
        { heading: i18n.t('Cautions') },
        ...new Set([
            ...cautionsOf(report, mainStandings(report)),
            ...cascadeSentences(report),
        ]),
        null,
        { heading: i18n.t('Notes') },
        i18n.t(
            'The sheets by year hold every year, and the others the year above. A shaded figure is assumed or doubtful, and must not be judged or ranked.'
        ),
        ...(narrowed
            ? [
                  narrowed,
                  i18n.t(
                      'The live formulas need every org unit, so they are left out too.'
                  ),
              ]
            : [
                  i18n.t(
                      'The Cascade sheet is live formulas. Change a yellow cell on any sheet, or type over a rate of one org unit, and it follows. The other figures stay as exported.'
                  ),
                  i18n.t(
                      'Sources with growth start from the count of the year that the survey describes.'
                  ),
              ]),
        i18n.t('An empty cell means no value, not zero.'),
        `${intervalSentence()} ${projectionCaveat()}`,
        alignedSentence(),
        null,
        { heading: i18n.t('Flags') },
        ...FLAGS.filter((flag) => flag !== 'no-denominator').map(
            (flag) => `${flagName(flag)} – ${flagAdvice(flag)}`
        ),
    ].map((cell) => [cell]),
})

export const workbookSheets = async (
    report: Report,
    progress: Progress
): Promise<Sheet[]> => {
    const { levels, narrowed } = listedUnits(report, MOST_WORKBOOK_UNITS)
    const units = [report.place.unit, ...levels.flat()]
    const sheets = [aboutSheet(report, narrowed)]
    const tick = (): Promise<void> => progress(sheets.length / 20)
    const makers = [
        finalSheet,
        coverageSheet,
        byIndicatorSheet,
        () => byYearSheet(report, units, tick),
        denominatorsByYearSheet,
        () => verdictSheet(report, units, tick),
        sourcesSheet,
        countsSheet,
        assumptionsSheet,
    ]
    for (const make of makers) {
        await tick()
        sheets.push(await make(report, units))
    }
    const surveys = surveySheet(report, units)
    sheets.push(surveys.sheet)
    if (!narrowed) {
        await progress(0.6)
        const rates = unitRatesSheet(report, units)
        sheets.push(
            rates.sheet,
            cascadeSheet({ report, units, rates, surveys })
        )
    }
    await progress(0.7)
    return sheets
}
