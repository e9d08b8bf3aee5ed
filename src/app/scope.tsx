// A country too large to analyse at once is loaded an area at a time.
import { useCallback, useMemo } from 'react'
import { loadChildren, type Root } from '../dhis2/metadata/org-units'
import { i18n } from '../language/i18n'
import { navigate, useRoute } from '../state/route'
import { useSession } from '../state/session'
import { ErrorNotice } from '../ui/error-notice'
import { Row } from '../ui/layout'
import { LinkButton } from '../ui/link-button'
import { Loading } from '../ui/loading'
import { Section } from '../ui/screen'
import { useAsync } from '../ui/use-async'

/** The tops of what is loaded: the area whose path is in the address, else all that the user may see. */
export const useRoots = (): Root[] => {
    const { viewRoots } = useSession().user
    const path = useRoute().params.get('scope') ?? ''
    return useMemo(() => {
        const ids = path.split('/').slice(1)
        const isAllowed =
            /^(\/[a-z][a-z0-9]{10})+$/i.test(path) &&
            viewRoots.some(({ id }) => ids.includes(id))
        return isAllowed
            ? [{ id: ids[ids.length - 1], name: '', level: ids.length, path }]
            : viewRoots
    }, [path, viewRoots])
}

export const ScopeChooser = () => {
    const { api } = useSession()
    const roots = useRoots()
    const areas = useAsync(
        useCallback(
            async () =>
                roots.length === 1 ? loadChildren(api, roots[0].id) : roots,
            [api, roots]
        )
    )
    return (
        <Section title={i18n.t('Choose a smaller area')}>
            {areas.loading && <Loading />}
            <ErrorNotice error={areas.error} onRetry={areas.retry} />
            <Row>
                {areas.value?.map(({ id, name, path }) => (
                    <LinkButton
                        key={id}
                        onClick={() => navigate({ scope: path, ou: id })}
                    >
                        {name}
                    </LinkButton>
                ))}
            </Row>
        </Section>
    )
}
