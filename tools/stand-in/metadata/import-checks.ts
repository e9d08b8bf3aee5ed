// What DHIS2 checks before it saves a metadata object.
import { isRecord, Refusal, type Call } from '../http'
import { hasAnyAuthority, may } from '../users'
import { IMPORTABLE, type Importable } from './importable'
import { isKind, isUid, targetOf, type Kind, type MetaObject } from './model'

export interface Candidate {
    kind: Importable
    object: MetaObject
    existing?: MetaObject
    isPatched?: boolean
}

export interface ErrorReport {
    errorCode: string
    message: string
    errorProperty?: string
}

const MAX_LENGTHS = { name: 230, shortName: 50, code: 50 }

export const mayMakePublic = ({ user }: Call, kind: Importable): boolean =>
    hasAnyAuthority(
        user,
        ['_ADD', '_PUBLIC_ADD'].map((end) => IMPORTABLE[kind].authority + end)
    )

export const accessErrors = (
    call: Call,
    { kind, object, existing }: Candidate
): ErrorReport[] => {
    const { user } = call
    const mayBePublic = mayMakePublic(call, kind)
    const mayAdd =
        mayBePublic ||
        hasAnyAuthority(user, [`${IMPORTABLE[kind].authority}_PRIVATE_ADD`])
    const refusal = (errorCode: string, what: string) => [
        {
            errorCode,
            message: `User \`${user.username}\` is not allowed to ${what}.`,
        },
    ]
    if (existing && !(mayAdd && may(user, 'write', existing.sharing))) {
        return refusal('E3001', `update object \`${object.id}\``)
    }
    if (!mayAdd) {
        return refusal('E3000', `create objects of type ${kind}`)
    }
    return !mayBePublic && /[rw]/.test(object.sharing?.public ?? '')
        ? refusal('E3008', `make public objects of type \`${kind}\``)
        : []
}

const references = (
    holder: Record<string, unknown>
): [Kind, string, string][] =>
    Object.entries(holder).flatMap(([property, value]) => {
        const target = targetOf(property)
        return [value]
            .flat()
            .filter(isRecord)
            .flatMap((ref): ReturnType<typeof references> => {
                if (
                    target === 'dataSetElements' ||
                    property === 'attributeValues'
                ) {
                    return references({ ...ref, dataSet: undefined })
                }
                return target && isKind(target)
                    ? [[target, String(ref.id), property]]
                    : []
            })
    })

/** `accepted` are the sound objects that came earlier in the same import. */
export const errorsOf = (
    call: Call,
    candidate: Candidate,
    accepted: Candidate[]
): ErrorReport[] => {
    const { kind, object } = candidate
    const { metadata } = call.instance
    const { required, unique } = IMPORTABLE[kind]
    const others = [
        ...metadata[kind].values(),
        ...accepted.filter((one) => one.kind === kind).map((one) => one.object),
    ].filter(({ id }) => id !== object.id)
    const errors: ErrorReport[] = accessErrors(call, candidate)
    const add = (errorCode: string, errorProperty: string, message: string) =>
        errors.push({ errorCode, errorProperty, message })
    if (!isUid(object.id)) {
        add('E4014', 'id', `Invalid UID \`${object.id}\` for property \`id\``)
    }
    for (const property of ['name', ...required].filter(
        (one) => !object[one]
    )) {
        add('E4000', property, `Missing required property \`${property}\``)
    }
    for (const [property, most] of Object.entries(MAX_LENGTHS)) {
        const { length } = String(object[property] ?? '')
        if (length > most) {
            add(
                'E4001',
                property,
                `Maximum length of property \`${property}\`is ${most}, but given length was ${length}`
            )
        }
    }
    for (const property of ['code', ...unique]) {
        const value = object[property]
        const holder = value && others.find((one) => one[property] === value)
        if (isRecord(holder)) {
            add(
                'E5003',
                property,
                `Property \`${property}\` with value \`${value}\` on object ${object.name} [${object.id}] already exists on object ${holder.id}`
            )
        }
    }
    for (const [target, id, property] of references(object)) {
        if (
            !metadata[target].has(id) &&
            !accepted.some((one) => one.kind === target && one.object.id === id)
        ) {
            add(
                'E5002',
                property,
                `Invalid reference [${id}] on object ${object.name} [${object.id}] for association \`${property}\``
            )
        } else if (may(call.user, 'read', metadata[target].get(id)?.sharing)) {
            continue
        } else {
            const isV40 = call.instance.minor === 40
            const isAttribute = target === 'attributes'
            if (isV40 && isAttribute && !candidate.isPatched) {
                throw new Refusal(500, 'Cannot invoke "Attribute.getUid()"')
            }
            if (isV40 || !isAttribute) {
                add(
                    isV40 ? 'E5002' : 'E5008',
                    property,
                    `READ access is required for reference [${id}] on object ${object.name} [${object.id}] for association \`${property}\``
                )
            }
            if (isAttribute) {
                add(
                    'E6012',
                    property,
                    `Attribute \`${id}\` is not assigned to \`${kind}\``
                )
            }
        }
    }
    for (const { id, mandatory, ...flags } of metadata.attributes.values()) {
        const given = object.attributeValues?.find(
            ({ attribute }) => attribute.id === id
        )
        if (
            mandatory &&
            flags[`${kind.slice(0, -1)}Attribute`] &&
            !given?.value
        ) {
            add(
                'E4011',
                'value',
                `Attribute \`${id}\` is required, but no value was found`
            )
        }
    }
    return errors
}
