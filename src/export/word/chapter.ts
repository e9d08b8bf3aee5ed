// The denominator chapter of a national report: a page of findings, the chapter, and an annex with whatever grows with the number of org units.
import { placedTitle } from '../../findings/coverage'
import { i18n, language } from '../../language/i18n'
import type { Scorecard } from '../../method/checks/scorecard'
import type { Boundaries } from '../report/main-results'
import { pictureOf } from '../report/picture'
import type { Progress, Report } from '../report/report'
import { cautionsOf } from '../summary/cautions'
import { mainStandings } from '../summary/standings'
import { assumptionsSection } from './assumptions-section'
import { bullets, CHART_WIDTH, heading, onNewPage, title } from './blocks'
import {
    anchorsSection,
    decisionSection,
    projectionSection,
} from './check-sections'
import { coverageSection } from './coverage-sections'
import { flagsSection, unitCoverageSection } from './coverage-tables'
import {
    denominatorsSection,
    unitDenominatorsSection,
} from './denominators-section'
import { findingsPage } from './findings-page'
import { countsSection, methodSection, qualitySection } from './method-sections'
import { comparisonFigures, surveySection } from './survey-sections'
import type { Chapter, Part } from './write-document'

const FIGURE_ROOM = { width: CHART_WIDTH, height: 860 }

export const buildChapter = async (
    report: Report,
    { cards, boundaries }: { cards: Scorecard[]; boundaries: Boundaries },
    progress: Progress
): Promise<Chapter> => {
    const name = placedTitle(
        i18n.t('Denominators and coverage'),
        report,
        report.place
    )
    const standings = mainStandings(report)
    const cautions = cautionsOf(report, standings)
    const { blocks, left } = findingsPage(report, { name, standings, cautions })
    const sections = [
        () => onNewPage(methodSection(report, standings)),
        qualitySection,
        anchorsSection,
        projectionSection,
        () => surveySection(report, cards),
        () => decisionSection(report, cards),
        denominatorsSection,
        () => coverageSection(report, standings, boundaries),
        () => [
            ...heading(left.length > 0 && i18n.t('Further cautions')),
            ...bullets(...left),
        ],
        () => onNewPage(title(i18n.t('Annex'))),
        unitDenominatorsSection,
        unitCoverageSection,
        flagsSection,
        countsSection,
        () => comparisonFigures(report, cards),
        assumptionsSection,
    ]
    for (const section of sections) {
        await progress(0)
        blocks.push(...section(report))
    }
    const parts: Part[] = []
    for (const block of blocks) {
        await progress((0.8 * parts.length) / blocks.length)
        if ('chart' in block) {
            const { chart, ...words } = block
            parts.push({
                ...words,
                picture: await pictureOf(chart, FIGURE_ROOM),
            })
        } else {
            parts.push(block)
        }
    }
    return {
        title: name,
        provenance: report.provenance,
        language: language(),
        words: { table: i18n.t('Table'), figure: i18n.t('Figure') },
        parts,
    }
}
