// POST /api/metadata.
import { randomUUID } from 'node:crypto'
import { uidOf } from '../../country/uid'
import {
    choice,
    flag,
    isRecord,
    jsonBody,
    Unsupported,
    webMessage,
    type Call,
    type Route,
} from '../http'
import { timestamp } from '../instance'
import {
    errorsOf,
    mayMakePublic,
    type Candidate,
    type ErrorReport,
} from './import-checks'
import { IMPORTABLE, rulesOf, type Importable } from './importable'
import { storedProperties, type MetaObject } from './model'
import { allProperties } from './properties'

const KINDS = Object.keys(IMPORTABLE) as Importable[]

const candidateOf = (
    call: Call,
    kind: Importable,
    given: unknown
): Candidate => {
    const entries = Object.entries(isRecord(given) ? given : {})
    const unknown = entries.find(
        ([name]) => !allProperties(kind).includes(name)
    )
    if (unknown) {
        throw new Unsupported(`unknown property ${kind}.${unknown[0]}`)
    }
    const object = {
        id: uidOf(randomUUID()),
        ...(kind === 'users' &&
            isRecord(given) && { name: `${given.firstName} ${given.surname}` }),
        ...Object.fromEntries(
            entries.filter(
                ([name, value]) =>
                    value !== null && storedProperties(kind).includes(name)
            )
        ),
    } as MetaObject
    return {
        kind,
        object,
        existing: call.instance.metadata[kind].get(object.id),
    }
}

const candidatesOf = (call: Call) => {
    const body = jsonBody(call)
    const payload = isRecord(body) ? body : {}
    const unknown = Object.keys(payload).find(
        (kind) => !Object.hasOwn(IMPORTABLE, kind)
    )
    if (unknown) {
        throw new Unsupported(`importing ${unknown}`)
    }
    return KINDS.flatMap((kind) =>
        [payload[kind] ?? []]
            .flat()
            .map((given) => candidateOf(call, kind, given))
    )
}

/** An update replaces the whole object: what it leaves out is reset. */
const save = (call: Call, { kind, object, existing }: Candidate) => {
    const { instance, params, user } = call
    const now = timestamp(instance.now())
    const source = (skip: string) => (flag(params, skip) ? existing : object)
    const { defaults, isShared = true, link } = rulesOf(kind)
    const saved: MetaObject = {
        ...defaults,
        ...object,
        created: existing?.created ?? now,
        lastUpdated: now,
        translations: source('skipTranslation')?.translations,
        sharing: !isShared
            ? undefined
            : {
                  owner: existing?.sharing?.owner ?? user.id,
                  public: mayMakePublic(call, kind) ? 'rw------' : '--------',
                  users: {},
                  userGroups: {},
                  ...source('skipSharing')?.sharing,
              },
    }
    link?.(instance, saved, existing)
    instance.metadata[kind].set(object.id, saved)
}

const strategyErrors = (
    call: Call,
    { object, existing }: Candidate
): ErrorReport[] => {
    const strategy = choice(call.params, 'importStrategy', [
        'CREATE_AND_UPDATE',
        'CREATE',
        'UPDATE',
    ])
    if (strategy === 'CREATE' && existing) {
        return [
            {
                errorCode: 'E5000',
                message: `Found matching object for reference, but import mode is CREATE. Identifier was UID, and object was ${object.id}.`,
            },
        ]
    }
    return strategy === 'UPDATE' && !existing
        ? [
              {
                  errorCode: 'E5001',
                  message: `No matching object for reference. Identifier was UID, and object was ${object.id}.`,
              },
          ]
        : []
}

const statsOf = (all: Candidate[], saved: Candidate[]) => {
    const counted = all.filter((one) => saved.includes(one))
    const updated = counted.filter(({ existing }) => existing).length
    return {
        created: counted.length - updated,
        updated,
        deleted: 0,
        ignored: all.length - counted.length,
        total: all.length,
    }
}

export const importRoute: Route = {
    method: 'POST',
    path: 'metadata',
    params: 'importMode atomicMode importStrategy identifier importReportMode skipSharing skipTranslation'.split(
        ' '
    ),
    handle(call) {
        const { params } = call
        choice(params, 'identifier', ['UID'])
        const commits =
            choice(params, 'importMode', ['COMMIT', 'VALIDATE']) === 'COMMIT'
        const isAtomic = choice(params, 'atomicMode', ['ALL', 'NONE']) === 'ALL'
        const isFull =
            choice(params, 'importReportMode', ['ERRORS', 'FULL']) === 'FULL'
        const candidates = candidatesOf(call)
        const accepted: Candidate[] = []
        const errors = new Map<Candidate, ErrorReport[]>()
        for (const candidate of candidates) {
            const found = [
                ...strategyErrors(call, candidate),
                ...errorsOf(call, candidate, accepted),
            ]
            if (found.length > 0) {
                errors.set(candidate, found)
            } else {
                accepted.push(candidate)
            }
        }
        const failed = errors.size > 0
        const saved = failed && isAtomic ? [] : accepted
        for (const candidate of commits ? saved : []) {
            save(call, candidate)
        }
        const typeReports = KINDS.map((kind) => {
            const klass = `org.hisp.dhis.${IMPORTABLE[kind].klass}`
            const own = candidates.filter((one) => one.kind === kind)
            const objectReports = own
                .map((one, index) => ({
                    klass,
                    index,
                    uid: one.object.id,
                    errorReports: (errors.get(one) ?? []).map((error) => ({
                        ...error,
                        mainKlass: klass,
                    })),
                }))
                .filter(({ errorReports }) => isFull || errorReports.length > 0)
            return { klass, stats: statsOf(own, saved), objectReports }
        }).filter(({ stats }) => stats.total > 0)
        const failure = isAtomic ? 'ERROR' : 'WARNING'
        const response = {
            responseType: 'ImportReport',
            status: failed ? failure : 'OK',
            stats: statsOf(candidates, saved),
            typeReports,
        }
        return failed
            ? webMessage(
                  409,
                  'One or more errors occurred, please see full details in import report.',
                  { status: 'WARNING', response }
              )
            : webMessage(200, 'Import was successful.', { response })
    },
}
