// Each file's code and library arrive only when it is asked for.
import { loadGeometry } from '../../../dhis2/metadata/geometry'
import type { Boundaries } from '../../../export/report/main-results'
import type { Report } from '../../../export/report/report'
import {
    chapterFile,
    codeNotLoaded,
    workbookFile,
} from '../../../export/report/write-in-worker'
import type { Outline } from '../../../findings/review/outline'
import { i18n } from '../../../language/i18n'
import type { Scorecard } from '../../../method/checks/scorecard'
import type { Results } from '../../../state/results-store'
import type { Session } from '../../../state/session'
import type { FileKind } from './use-export'

const loaded = <Module>(code: Promise<Module>): Promise<Module> =>
    code.catch(() => {
        throw codeNotLoaded()
    })

const loadBoundaries = async (
    report: Report,
    { api }: Session
): Promise<Boundaries> => {
    const { documentUnits } =
        await import('../../../export/report/main-results')
    const { units } = report.analysis
    const [first] = documentUnits(report)
    return first === undefined
        ? new Map()
        : loadGeometry(api, {
              rootId: units[report.place.unit].id,
              level: units[first].level,
          })
}

export const wordChapter = (cards: Scorecard[]): FileKind => ({
    name: i18n.t('Denominators'),
    extension: 'docx',
    make: async (report, session, progress) => {
        const { buildChapter } = await loaded(
            import('../../../export/word/chapter')
        )
        const boundaries = await loadBoundaries(report, session)
        return chapterFile(
            await buildChapter(report, { cards, boundaries }, progress)
        )
    },
})

export const reviewSlides = (
    loadOutline: (report: Report, session: Session) => Promise<Outline>
): FileKind => ({
    name: i18n.t('Review'),
    extension: 'pptx',
    make: async (report, session, progress) => {
        const { reviewSlidesFile } = await loaded(
            import('../../../export/slides/review-slides')
        )
        return reviewSlidesFile(
            report,
            await loadOutline(report, session),
            progress
        )
    },
})

export const yearSlides = (results: Results): FileKind =>
    reviewSlides(async ({ place }, session) => {
        const { loadYearOutline } = await loaded(
            import('../../../state/review/load-outline')
        )
        return loadYearOutline(session, results, place)
    })

export const poster = (): FileKind => ({
    name: i18n.t('Poster'),
    extension: 'pptx',
    make: async (report, session, progress) => {
        const { posterFile } = await loaded(
            import('../../../export/poster/poster')
        )
        return posterFile(
            report,
            await loadBoundaries(report, session),
            progress
        )
    },
})

export const workbook = (): FileKind => ({
    name: i18n.t('Denominators'),
    extension: 'xlsx',
    make: async (report, _, progress) => {
        const { workbookSheets } = await loaded(
            import('../../../export/excel/workbook')
        )
        return workbookFile(await workbookSheets(report, progress))
    },
})
