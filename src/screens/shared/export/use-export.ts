import { useState } from 'react'
import { letBrowserPaint } from '../../../browser/let-browser-paint'
import type { Progress, Report } from '../../../export/report/report'
import type { Place } from '../../../method/indexing'
import { useResults } from '../../../state/results'
import { useSelection } from '../../../state/selection'
import { useSession, type Session } from '../../../state/session'
import { useProvenance } from '../../../state/use-provenance'
import { download, fileName } from '../../../ui/download'
import { useAction } from '../../../ui/use-action'

export type MakeFile = (
    report: Report,
    session: Session,
    progress: Progress
) => Promise<Blob>

export interface FileKind {
    /** Starts the file's name. */
    name: string
    extension: string
    make: MakeFile
    /** Without it, the selected org unit and year. */
    place?: Place
    /** Ends the file's name, in place of the year. */
    periodName?: string
}

export interface Export {
    start: () => void
    /** 0 to 1 while the file is being made, else null. */
    share: number | null
    error: unknown
}

/** Makes and downloads a file for the selected org unit and year. */
export const useExport = ({
    name,
    extension,
    make,
    place,
    periodName,
}: FileKind): Export => {
    const session = useSession()
    const { analysis, periods, settings, decision, asReported } = useResults()
    const provenance = useProvenance()
    const selection = useSelection()
    const { unit, year } = place ?? selection
    const action = useAction()
    const [share, setShare] = useState(0)

    const save = async () => {
        setShare(0)
        const file = await make(
            {
                analysis,
                periods,
                // A file describes the cleaning that its figures had, which the view may have left out.
                settings: {
                    ...settings,
                    cleaning: {
                        ...settings.cleaning,
                        enabled: analysis.assumptions.cleaning.enabled,
                    },
                },
                asReported,
                decision,
                provenance,
                place: { unit, year },
                levels: session.levels,
            },
            session,
            (done) => {
                setShare(done)
                return letBrowserPaint()
            }
        )
        const unitName = analysis.units[unit].name.slice(0, 60)
        download(
            file,
            fileName(
                [name, unitName, periodName ?? periods.yearLabel(year)],
                extension
            )
        )
    }
    return {
        start: () => void action.run(save),
        share: action.busy ? share : null,
        error: action.error,
    }
}
