// What a file can hold besides coverage. No indicator's id has a dot, so these cannot clash.

const RATE_MEASURES = [
    'rate.stillbirths',
    'rate.neonatalMortality',
    'rate.postNeonatalMortality',
    'rate.infantMortality',
] as const

export const UN_FIELDS = [
    'totalPopulation',
    'liveBirths',
    'crudeBirthRate',
    'crudeDeathRate',
    'growthPercent',
] as const
export type UnField = (typeof UN_FIELDS)[number]

export const UN_COUNTS = ['un.totalPopulation', 'un.liveBirths']

export const OTHER_MEASURES = [
    'size.children',
    'size.olderChildren',
    'size.women',
    'size.all',
    ...RATE_MEASURES,
    ...UN_FIELDS.map((field) => `un.${field}` as const),
] as const
export type OtherMeasure = (typeof OTHER_MEASURES)[number]

const KINDS = ['size', 'rate', 'un', 'wuenic'] as const

export const kindOf = (measure: string): 'coverage' | (typeof KINDS)[number] =>
    KINDS.find((kind) => measure.startsWith(`${kind}.`)) ?? 'coverage'
