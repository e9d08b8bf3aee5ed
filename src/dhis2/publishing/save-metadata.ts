import * as v from 'valibot'
import { i18n } from '../../language/i18n'
import { UserError } from '../../language/user-error'
import type { Api, Params } from '../api'
import { ApiError } from '../errors'
import { readReply } from '../reply'
import type { User } from '../user'
import { indicatorIdentity } from './ids'
import { requireLatestDecision } from './latest-decision'
import { loadMetadata, type Metadata } from './load-metadata'
import { authorityObstacle, requireNone } from './obstacles'
import {
    planMetadata,
    type MetadataChange,
    type MetadataWanted,
} from './plan-metadata'

/** The body of an import, for a request or a file. */
export const metadataSet = (changes: MetadataChange[]): object =>
    Object.fromEntries(
        changes.map(({ kind }) => [
            kind,
            changes
                .filter((one) => one.kind === kind)
                .map(({ object }) => object),
        ])
    )

const listOf = <Entries extends v.ObjectEntries>(entries: Entries) =>
    v.optional(v.array(v.object(entries)), [])

const reportSchema = v.object({
    response: v.object({
        typeReports: listOf({
            objectReports: listOf({
                errorReports: listOf({
                    message: v.string(),
                    errorCode: v.optional(v.string()),
                }),
            }),
        }),
    }),
})

const TAKEN = 'E5003'

const explained = (error: unknown): unknown => {
    if (!(error instanceof ApiError && v.is(reportSchema, error.body))) {
        return error
    }
    const [first] = readReply(reportSchema, error.body)
        .response.typeReports.flatMap(({ objectReports }) => objectReports)
        .flatMap(({ errorReports }) => errorReports)
    const detail = first?.message ?? error.message
    return new UserError(
        first?.errorCode === TAKEN
            ? i18n.t(
                  'Something else in DHIS2 already has a name or code that the app needs. Start the names with other letters, or ask an administrator to change the other one. DHIS2 said “{{detail}}”.',
                  { detail }
              )
            : i18n.t(
                  'DHIS2 refused the metadata. Show an administrator this message. DHIS2 said “{{detail}}”.',
                  { detail }
              )
    )
}

const send = async (api: Api, changes: MetadataChange[], params: Params) => {
    if (changes.length > 0) {
        await api
            .post('metadata', metadataSet(changes), {
                params: { atomicMode: 'ALL', ...params },
            })
            .catch((error: unknown) => {
                throw explained(error)
            })
    }
}

/** Safe to run again after any fault. It reads afresh, so that it sends back no outdated name or sharing. */
export const saveMetadata = async (
    { api, user }: { api: Api; user: User },
    wanted: MetadataWanted
): Promise<Metadata> => {
    const ids = wanted.indicators.map(({ id }) => indicatorIdentity(id).id)
    const changes = planMetadata(await loadMetadata(api, ids), wanted)
    requireNone(authorityObstacle(user, changes))
    await requireLatestDecision(api, wanted.decision)
    await send(api, changes, { importMode: 'VALIDATE' })
    // CREATE cannot overwrite an object that is hidden from this user, or that someone has just made.
    for (const importStrategy of ['CREATE', 'UPDATE']) {
        await send(
            api,
            changes.filter(
                ({ isNew }) => isNew === (importStrategy === 'CREATE')
            ),
            { importMode: 'COMMIT', importStrategy }
        )
    }
    const saved = await loadMetadata(api, ids)
    if (planMetadata(saved, wanted).length > 0) {
        throw new UserError(
            i18n.t('DHIS2 did not keep all of the metadata. Try again.')
        )
    }
    return saved
}
