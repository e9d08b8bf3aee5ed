// Metadata objects with all that DHIS2 requires, for the fixture and for tests' own set-ups.
import { createHash } from 'node:crypto'
import { LIVE_AUTHORIZATION } from './client'
import { ref, refs, uid, UNIT } from './ids'

/** Marks the org units that tests may write beside. */
export const CODE_PREFIX = 'FD_LIVE_'

/** Nobody who lacks the server's own credentials can work it out. */
export const PASSWORD = `Aa1!${createHash('sha256').update(LIVE_AUTHORIZATION).digest('hex').slice(0, 20)}`

const named = (id) => ({
    id,
    name: `Contract ${id}`,
    shortName: `Contract ${id}`,
})

export const sharedAs = (access) => ({ sharing: { public: access } })

export const unit = (id, parent, more = {}) => ({
    ...named(id),
    code: CODE_PREFIX + id,
    openingDate: '2000-01-01',
    ...(parent && { parent: ref(parent) }),
    ...more,
})

export const element = (id, more = {}) => ({
    ...named(id),
    valueType: 'NUMBER',
    domainType: 'AGGREGATE',
    aggregationType: 'SUM',
    ...sharedAs('rw------'),
    ...more,
})

export const dataSet = (id, { elements = [], units, ...more }) => ({
    ...named(id),
    periodType: 'Monthly',
    dataSetElements: elements.map((one) => ({
        dataElement: ref(one),
        dataSet: ref(id),
    })),
    organisationUnits: refs(...units),
    ...sharedAs('rwrw----'),
    ...more,
})

export const indicator = (id, more) => ({
    ...named(id),
    denominator: '1',
    indicatorType: ref(uid('number')),
    ...sharedAs('rw------'),
    ...more,
})

/** One category with an option for each of `combos`, which are the ids of the option combos. */
export const categoryCombo = (name, combos, more = {}) => {
    const { units = [], dataDimensionType = 'DISAGGREGATION', ...rest } = more
    const id = uid(name)
    const optionOf = (combo) => `O${combo.slice(1)}`
    const category = `C${id.slice(1)}`
    return {
        categoryOptions: combos.map((combo) => ({
            ...named(optionOf(combo)),
            organisationUnits: refs(...units),
            ...sharedAs('rwrw----'),
        })),
        categories: [
            {
                ...named(category),
                dataDimensionType,
                categoryOptions: refs(...combos.map(optionOf)),
                ...sharedAs('rw------'),
            },
        ],
        categoryCombos: [
            {
                id,
                name: `Contract ${id}`,
                dataDimensionType,
                categories: refs(category),
                ...sharedAs('rw------'),
                ...rest,
            },
        ],
        categoryOptionCombos: combos.map((combo) => ({
            id: combo,
            name: `Contract ${optionOf(combo)}`,
            categoryCombo: ref(id),
            categoryOptions: refs(optionOf(combo)),
        })),
    }
}

export const usernameOf = (name) => `contract.${name.toLowerCase()}`

export const userIdOf = (name) => `U${uid(name).slice(1)}`

/** A user and a role of their own. `name` has at most 9 letters and digits. */
export const account = (name, options = {}) => {
    const { authorities = [], captures = [UNIT.root] } = options
    const role = `R${uid(name).slice(1)}`
    return {
        userRoles: [{ id: role, name: `Contract ${name}`, authorities }],
        users: [
            {
                id: userIdOf(name),
                username: usernameOf(name),
                password: PASSWORD,
                firstName: 'Contract',
                surname: name,
                userRoles: refs(role),
                organisationUnits: refs(...captures),
                dataViewOrganisationUnits: refs(...(options.views ?? captures)),
            },
        ],
    }
}

/** Several imports as one. */
export const merged = (...parts) =>
    Object.fromEntries(
        [...new Set(parts.flatMap(Object.keys))].map((kind) => [
            kind,
            parts.flatMap((part) => part[kind] ?? []),
        ])
    )
