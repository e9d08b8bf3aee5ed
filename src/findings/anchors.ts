// Are the anchors fit?
import { partOfAreas } from '../language/counted'
import {
    formatList,
    formatNumber,
    formatPercent,
    NO_VALUE,
} from '../language/format'
import { i18n } from '../language/i18n'
import { indicatorName } from '../language/names'
import {
    numberColumn,
    wordColumn,
    type TextTable,
} from '../language/text-table'
import type { Analysis } from '../method/analysis'
import {
    allAnchorFitness,
    anchorAreas,
    type AnchorArea,
} from '../method/checks/anchor-areas'
import {
    type AnchorFitness,
    type AnchorGrade,
} from '../method/checks/anchor-fitness'
import { ANCHORS, isMainAnchor, MAIN_ANCHORS } from '../method/ids'
import { isWeakAnchor } from '../method/values/flags'
import { firstNames } from './unit-names'

const GRADES: Record<AnchorGrade, () => string> = {
    good: () => i18n.t('Good'),
    caution: () => i18n.t('Caution'),
    'great-caution': () => i18n.t('Great caution'),
}
export const gradeName = (grade: AnchorGrade): string => GRADES[grade]()

/** The values for a sentence that says "3 of 47". */
export const partOf = (
    number: number,
    total: number
): Record<'number' | 'total', string> => ({
    number: formatNumber(number),
    total: formatNumber(total),
})

export const anchorRule = (): string =>
    i18n.t(
        'An anchor is a service that nearly everyone uses, so that its count can stand for the population. Survey coverage above 90% is good, above 85% calls for caution, and 85% or less for great caution.'
    )

const namesOf = (all: AnchorFitness[]): string =>
    formatList(all.map(({ anchor }) => indicatorName(anchor)))

const mainFitness = ({ assumptions }: Analysis): AnchorFitness[] =>
    allAnchorFitness(assumptions).filter(({ anchor }) => isMainAnchor(anchor))

// An anchor that suits few countries is often weak, which must not hide how the main ones stand.
const extraAnchorSentences = ({
    anchor,
    national,
    areas,
}: AnchorFitness): (string | false)[] => {
    const name = indicatorName(anchor)
    const weak = areas.filter(({ grade }) => grade !== 'good').length
    return [
        national !== null &&
            (national.grade === 'good'
                ? i18n.t(
                      '{{anchor}} can also serve as an anchor, with national coverage of {{percent}}.',
                      { anchor: name, percent: formatPercent(national.percent) }
                  )
                : i18n.t(
                      '{{anchor}} would be a weak anchor, with national coverage of {{percent}}.',
                      { anchor: name, percent: formatPercent(national.percent) }
                  )),
        weak > 0 &&
            i18n.t(
                'Coverage of {{anchor}} is 90% or less in {{some}}.',
                { anchor: name },
                partOfAreas(weak, areas.length)
            ),
    ]
}

export const anchorsFinding = (analysis: Analysis): string => {
    const all = mainFitness(analysis)
    const graded = (grade: AnchorGrade) =>
        formatList(
            all.flatMap(({ anchor, national }) =>
                national?.grade === grade
                    ? [
                          `${indicatorName(anchor)} (${formatPercent(national.percent)})`,
                      ]
                    : []
            )
        )
    const [good, caution, poor] = [
        graded('good'),
        graded('caution'),
        graded('great-caution'),
    ]
    const areas = labelledAnchorAreas(analysis).filter(({ values }) =>
        MAIN_ANCHORS.some((anchor) => values[anchor])
    )
    const weak = areas.filter(({ values }) =>
        MAIN_ANCHORS.some((anchor) =>
            isWeakAnchor(values[anchor]?.percent ?? 100)
        )
    )
    return (
        [
            good &&
                i18n.t('National coverage is good for {{anchors}}.', {
                    anchors: good,
                }),
            caution &&
                i18n.t('National coverage calls for caution for {{anchors}}.', {
                    anchors: caution,
                }),
            poor &&
                i18n.t(
                    'National coverage calls for great caution for {{anchors}}.',
                    { anchors: poor }
                ),
            areas.length > 0 &&
                (weak.length > 0
                    ? i18n.t(
                          'At least one main anchor is at 90% or less in {{some}} ({{areas}}).',
                          partOfAreas(weak.length, areas.length),
                          { areas: firstNames(weak.map(({ name }) => name)) }
                      )
                    : i18n.t(
                          'Every main anchor is above 90% in every surveyed area.'
                      )),
            ...allAnchorFitness(analysis.assumptions)
                .filter(({ anchor }) => !isMainAnchor(anchor))
                .flatMap(extraAnchorSentences),
        ]
            .filter(Boolean)
            .join(' ') || i18n.t('The anchors cannot be judged yet.')
    )
}

/** What this step lacks, a sentence each. */
export const anchorsMissing = (analysis: Analysis): string[] => {
    const all = allAnchorFitness(analysis.assumptions)
    const lacking = mainFitness(analysis).filter(({ national }) => !national)
    return [
        lacking.length > 0 &&
            i18n.t('There is no national survey value for {{indicators}}.', {
                indicators: namesOf(lacking),
            }),
        all.every(({ areas }) => areas.length === 0) &&
            i18n.t(
                'There are no survey values by area, so areas with a weak anchor cannot be found.'
            ),
    ].flatMap((sentence) => sentence || [])
}

export const anchorTable = (analysis: Analysis): TextTable<AnchorFitness> => {
    const share = ({ areas }: AnchorFitness, grades: AnchorGrade[]): string => {
        const part = areas.filter(({ grade }) => grades.includes(grade)).length
        return areas.length > 0
            ? `${i18n.t('{{number}} of {{total}}', partOf(part, areas.length))} (${formatPercent((100 * part) / areas.length, 0)})`
            : NO_VALUE
    }
    return {
        label: i18n.t('Survey coverage of the anchors'),
        rows: allAnchorFitness(analysis.assumptions),
        rowKey: ({ anchor }) => anchor,
        columns: [
            wordColumn(i18n.t('Anchor'), ({ anchor }) => indicatorName(anchor)),
            wordColumn(
                i18n.t('Survey'),
                ({ national, areaSurvey }) =>
                    formatList([
                        ...new Set(
                            [national?.survey, areaSurvey].flatMap((survey) =>
                                survey ? [surveyName(survey)] : []
                            )
                        ),
                    ]) || NO_VALUE
            ),
            numberColumn(
                i18n.t('National'),
                ({ national }) => national?.percent ?? null,
                formatPercent
            ),
            {
                ...wordColumn<AnchorFitness>(
                    i18n.t('Verdict'),
                    ({ national }) =>
                        national ? gradeName(national.grade) : NO_VALUE
                ),
                warns: ({ national }) =>
                    national !== null && national.grade !== 'good',
            },
            wordColumn(i18n.t('Areas above 90%'), (row) =>
                share(row, ['good'])
            ),
            wordColumn(i18n.t('Areas above 85%'), (row) =>
                share(row, ['good', 'caution'])
            ),
        ],
    }
}

export const surveyName = ({
    name,
    year,
}: {
    name: string
    year: number
}): string => (name.includes(String(year)) ? name : `${name} ${year}`)

/** A survey may give one name to a region and to a district in it, so the parent tells them apart. */
export const labelledAnchorAreas = ({
    assumptions,
    units,
    indexById,
}: Analysis): AnchorArea[] => {
    const areas = anchorAreas(assumptions)
    const uses = new Map<string, number>()
    areas.forEach(({ name }) => uses.set(name, (uses.get(name) ?? 0) + 1))
    return areas.map((area) => {
        const parent =
            units[units[indexById.get(area.orgUnitIds[0]) ?? -1]?.parent]
        return uses.get(area.name) !== 1 && parent
            ? { ...area, name: `${area.name} (${parent.name})` }
            : area
    })
}

export const anchorAreaTable = (analysis: Analysis): TextTable<AnchorArea> => {
    const rows = labelledAnchorAreas(analysis)
    return {
        label: i18n.t('Anchors by area'),
        rows,
        rowKey: ({ key }) => key,
        columns: [
            {
                ...wordColumn(i18n.t('Area'), ({ name }) => name),
                sortKey: ({ name }) => name,
            },
            ...ANCHORS.filter((anchor) =>
                rows.some(({ values }) => values[anchor])
            ).map((anchor) => ({
                id: anchor,
                title: indicatorName(anchor),
                cell: ({ values: { [anchor]: value } }: AnchorArea) =>
                    value && value.grade !== 'good'
                        ? `${formatPercent(value.percent)} – ${gradeName(value.grade)}`
                        : formatPercent(value?.percent),
                sortKey: ({ values }: AnchorArea) =>
                    values[anchor]?.percent ?? null,
            })),
        ],
    }
}
