// What a dashboard's filters come to in an analysis, and what of them cannot be applied.
import type { Root } from '../dhis2/metadata/org-units'
import type { User } from '../dhis2/user'
import { defaultLevel, unitsByLevel } from '../findings/unit-values'
import { formatList } from '../language/format'
import { i18n } from '../language/i18n'
import type { Analysis } from '../method/analysis'
import type { Periods } from '../periods/periods'
import { defaultYear, homeUnit } from '../state/default-selection'

interface FilterItem {
    id: string
    name?: string
    path?: string
}

/** By dimension: `ou`, `pe`, or the id of another. */
export type Filters = Record<string, FilterItem[] | undefined>

interface Context {
    analysis: Analysis
    periods: Pick<Periods, 'yearOfPeriod' | 'yearId' | 'yearLabel'>
    user: User
}

export interface Filtered {
    year: number
    /** The one unit that was chosen, if it is one. */
    top: number | null
    /** The chosen units or, for one, those below it. */
    units: number[]
    notices: string[]
}

const namesOf = (items: FilterItem[]): string =>
    formatList(items.map(({ id, name }) => name ?? id))

const USER_UNITS = [
    'USER_ORGUNIT',
    'USER_ORGUNIT_CHILDREN',
    'USER_ORGUNIT_GRANDCHILDREN',
]

/** The unit itself, else the nearest above it that is analysed, else those within it that the user may see. */
const analysedFor = (
    { units, indexById }: Analysis,
    { id, path }: Root
): number[] => {
    const above = path.split('/').flatMap((one) => indexById.get(one) ?? [])
    return above.length > 0
        ? above.slice(-1)
        : units.flatMap(({ parent, ancestorIds }, unit) =>
              parent < 0 && ancestorIds.includes(id) ? [unit] : []
          )
}

/** To DHIS2, a user's org units are all those where they capture data. */
const userUnits = ({ analysis, user }: Context): number[] => {
    const own = user.captureRoots.flatMap((root) => analysedFor(analysis, root))
    return own.length > 0 ? own : [homeUnit(analysis, user)]
}

const unitsOf = (context: Context, { id }: FilterItem): number[] => {
    const { analysis } = context
    const depth = USER_UNITS.indexOf(id)
    return depth < 0
        ? [analysis.indexById.get(id) ?? []].flat()
        : userUnits(context).flatMap(
              (unit) =>
                  [[unit], ...unitsByLevel(analysis, unit).values()][depth] ??
                  []
          )
}

const whyNot = (
    { indexById, children }: Analysis,
    item: FilterItem
): string => {
    const name = namesOf([item])
    if (/^(LEVEL|OU_GROUP)-/.test(item.id)) {
        return i18n.t(
            'The filter “{{name}}” is not applied. This item cannot follow levels or groups.',
            { name }
        )
    }
    const isBelow =
        USER_UNITS.includes(item.id) ||
        item.path
            ?.split('/')
            .some((id) => children[indexById.get(id) ?? -1]?.length === 0)
    return isBelow
        ? i18n.t(
              'The filter “{{name}}” is not applied. It is below the level at which coverage is worked out.',
              { name }
          )
        : i18n.t(
              'The filter “{{name}}” is not applied. It is not among the org units that you can see.',
              { name }
          )
}

const filterUnits = (
    context: Context,
    items: FilterItem[]
): Omit<Filtered, 'year'> => {
    const { analysis, user } = context
    const unseen = items.some(({ id }) => USER_UNITS.includes(id))
        ? user.captureRoots.filter(
              (root) => analysedFor(analysis, root).length === 0
          )
        : []
    const notices = [
        ...items.filter((item) => unitsOf(context, item).length === 0),
        ...unseen,
    ].map((item) => whyNot(analysis, item))
    const chosen = [...new Set(items.flatMap((item) => unitsOf(context, item)))]
    if (chosen.length > 1) {
        return { top: null, units: chosen, notices }
    }
    const top = chosen.at(0) ?? homeUnit(analysis, user)
    const levels = unitsByLevel(analysis, top)
    return {
        top,
        units: levels.get(defaultLevel(levels) ?? 0) ?? [top],
        notices,
    }
}

/** Words the notice that a year is shown in place of the periods named. */
type StandsFor = (name: string, year: string) => string

const wholeYearsOnly: StandsFor = (name, year) =>
    i18n.t(
        'This item shows one whole year at a time, so {{year}} stands for “{{name}}”.',
        { year, name }
    )

const filterYear = (
    { analysis, periods }: Context,
    items: FilterItem[],
    standsFor: StandsFor
): Pick<Filtered, 'year' | 'notices'> => {
    const years = items.flatMap(({ id }) => periods.yearOfPeriod(id) ?? [])
    const year = years.length > 0 ? Math.max(...years) : defaultYear(analysis)
    const outside = items.filter(({ id }) => periods.yearOfPeriod(id) === null)
    const isThatYear = ({ id }: FilterItem) =>
        periods.yearOfPeriod(id) === year &&
        (id === periods.yearId(year) ||
            (/^(THIS|LAST)_YEAR$/.test(id) &&
                periods.yearId(year) === String(year)))
    const others = items.filter(
        (item) => !outside.includes(item) && !isThatYear(item)
    )
    return {
        year,
        notices: [
            outside.length > 0 &&
                i18n.t(
                    'The filter “{{name}}” is not applied. It is outside the years that are analysed.',
                    { name: namesOf(outside) }
                ),
            others.length > 0 &&
                standsFor(namesOf(others), periods.yearLabel(year)),
        ].flatMap((notice) => notice || []),
    }
}

export const applyFilters = (
    context: Context,
    { ou = [], pe = [], ...rest }: Filters,
    standsFor = wholeYearsOnly
): Filtered => {
    const [where, when] = [
        filterUnits(context, ou),
        filterYear(context, pe, standsFor),
    ]
    const others = Object.values(rest).flatMap((items) => items ?? [])
    const notices = [...where.notices, ...when.notices]
    if (others.length > 0) {
        notices.push(
            i18n.t(
                'The filter “{{name}}” is not applied. This item follows org units and periods only.',
                { name: namesOf(others) }
            )
        )
    }
    return { ...where, year: when.year, notices }
}
