// The denominator chapter of a national report.
import { coverageFinding, placedTitle } from '../../findings/coverage'
import { i18n, language } from '../../language/i18n'
import type { Scorecard } from '../../method/checks/scorecard'
import { choiceSentences } from '../report/assumptions'
import { cellOf, mainIndicators, type Boundaries } from '../report/main-results'
import { pictureOf } from '../report/picture'
import type { Progress, Report } from '../report/report'
import {
    bullets,
    CHART_WIDTH,
    heading,
    note,
    paragraph,
    title,
    type Block,
} from './blocks'
import {
    anchorsSection,
    decisionSection,
    projectionSection,
    surveySection,
} from './check-sections'
import { coverageSection, flagsSection } from './coverage-sections'
import { denominatorsSection } from './denominators-section'
import {
    assumptionsSection,
    methodSection,
    qualitySection,
} from './method-sections'
import type { Chapter, Part } from './write-document'

const FIGURE_ROOM = { width: CHART_WIDTH, height: 860 }

const summary = (report: Report): Block[] =>
    [
        heading(i18n.t('Summary')),
        paragraph(
            report.decision
                ? i18n.t('These sources were chosen for the denominators.')
                : i18n.t('The default sources are used.')
        ),
        bullets(...choiceSentences(report)),
        paragraph(
            ...mainIndicators(report.analysis).map((indicator) =>
                coverageFinding(report, cellOf(report, indicator))
            )
        ),
    ].flat()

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
    const sections = [
        summary,
        methodSection,
        assumptionsSection,
        qualitySection,
        anchorsSection,
        projectionSection,
        () => surveySection(report, cards),
        () => decisionSection(report, cards),
        denominatorsSection,
        () => coverageSection(report, boundaries),
        flagsSection,
    ]
    const blocks = [...title(name), ...note(report.provenance)]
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
