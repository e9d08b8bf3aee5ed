import * as v from 'valibot'
import { i18n } from '../../language/i18n'
import { UserError } from '../../language/user-error'
import type { Api, Params } from '../api'
import { ApiError } from '../errors'
import { readReply } from '../reply'
import type { User } from '../user'
import { DATA_SET, indicatorIdentity } from './ids'
import { requireLatestDecision } from './latest-decision'
import { loadMetadata, type Metadata } from './load-metadata'
import { attributeObstacle, authorityObstacle, requireNone } from './obstacles'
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

const adviceOn = (code: string | undefined, detail: string): string => {
    switch (code) {
        case 'E5003':
            return i18n.t(
                'Something else in DHIS2 already has a name or code that the app needs. Start the names with other letters, or ask an administrator to change the other one. DHIS2 said “{{detail}}”.',
                { detail }
            )
        case 'E4011':
            return i18n.t(
                'DHIS2 requires a value for an attribute that is not shared with you, or that has just been made mandatory. Ask an administrator to share it, then reload the page. DHIS2 said “{{detail}}”.',
                { detail }
            )
        case 'E5002':
        case 'E5008':
        case 'E6012':
            return i18n.t(
                'The data set or an indicator refers to something that is not shared with you, so DHIS2 does not let you change it. Ask an administrator to share that, or to import the metadata file. If it is an indicator, you can go on without coverage indicators. DHIS2 said “{{detail}}”.',
                { detail }
            )
        default:
            return i18n.t(
                'DHIS2 refused the metadata. Show an administrator this message. DHIS2 said “{{detail}}”.',
                { detail }
            )
    }
}

const explained = (error: unknown): unknown => {
    if (!(error instanceof ApiError && v.is(reportSchema, error.body))) {
        return error
    }
    const [first] = readReply(reportSchema, error.body)
        .response.typeReports.flatMap(({ objectReports }) => objectReports)
        .flatMap(({ errorReports }) => errorReports)
    return new UserError(
        adviceOn(first?.errorCode, first?.message ?? error.message)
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

/** An import sends the whole data set back, which DHIS2 refuses if it refers to anything that the user cannot see. */
const addUnits = async (api: Api, changes: MetadataChange[]) => {
    const additions = changes.flatMap(({ addedUnits = [] }) =>
        addedUnits.map((id) => ({ id }))
    )
    if (additions.length > 0) {
        await api.post(`dataSets/${DATA_SET.id}/organisationUnits`, {
            additions,
        })
    }
}

/** Safe to run again after any fault. It reads afresh, so that it sends back no outdated name or sharing. */
export const saveMetadata = async (
    { api, user }: { api: Api; user: User },
    wanted: MetadataWanted
): Promise<Metadata> => {
    const ids = wanted.indicators.map(({ id }) => indicatorIdentity(id).id)
    const metadata = await loadMetadata(api, ids)
    const changes = planMetadata(metadata, wanted)
    const imported = changes.filter(({ addedUnits }) => !addedUnits)
    requireNone(authorityObstacle(user, changes))
    requireNone(attributeObstacle(metadata, imported))
    await requireLatestDecision(api, wanted.decision)
    await send(api, imported, { importMode: 'VALIDATE' })
    // CREATE cannot overwrite an object that is hidden from this user, or that someone has just made.
    for (const importStrategy of ['CREATE', 'UPDATE']) {
        await send(
            api,
            imported.filter(
                ({ isNew }) => isNew === (importStrategy === 'CREATE')
            ),
            { importMode: 'COMMIT', importStrategy }
        )
    }
    await addUnits(api, changes)
    const saved = await loadMetadata(api, ids)
    if (planMetadata(saved, wanted).length > 0) {
        throw new UserError(
            i18n.t('DHIS2 did not keep all of the metadata. Try again.')
        )
    }
    return saved
}
