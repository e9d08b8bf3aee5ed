import { i18n } from '../../../language/i18n'
import { ErrorNotice } from '../../../ui/error-notice'
import { ExportButton } from './export-button'
import { reviewSlides } from './file-kinds'
import { useExport } from './use-export'

/** Downloads the review of the selected org unit and year. */
export const SlidesButton = () => {
    const job = useExport(reviewSlides())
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
