import type { Outline } from '../../../findings/review/outline'
import { i18n } from '../../../language/i18n'
import { ErrorNotice } from '../../../ui/error-notice'
import { ExportButton } from './export-button'
import { reviewSlides } from './file-kinds'
import { useExport } from './use-export'

interface Props {
    periodName: string
    loadOutline: () => Promise<Outline>
}

/** Downloads the review that the page shows. */
export const SlidesButton = ({ periodName, loadOutline }: Props) => {
    const job = useExport({ ...reviewSlides(loadOutline), periodName })
    return (
        <>
            <ExportButton label={i18n.t('Slides')} job={job} />
            <ErrorNotice
                title={i18n.t('The download failed')}
                error={job.error}
            />
        </>
    )
}
