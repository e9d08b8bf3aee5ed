// The surveys of a run: the settings' own, or a file's, with the flags laid over the latest.
import { importUnattended } from '../../src/import/surveys/import-unattended'
import { readTable } from '../../src/import/tables/read-table'
import { UserError } from '../../src/language/user-error'
import type { Survey } from '../../src/method/assumptions'
import type { Dataset } from '../../src/method/dataset'
import { ANCHORS, isMainAnchor } from '../../src/method/ids'
import { isWholeYear } from '../../src/method/indexing'
import { isSurveyed } from '../../src/method/surveys/survey-values'
import type { Settings } from '../../src/settings/schema'
import { readUserFile } from '../workbook/read-user-file'
import type { Tell } from './fit-settings'
import type { Options } from './options'

interface Run {
    options: Omit<Options, 'out'>
    dataset: Dataset
    tell: Tell
}

const withSurveyFile = async (
    settings: Settings,
    file: string,
    { options, dataset, tell }: Run
) => {
    const context = {
        units: dataset.units,
        settings: { ...settings, surveys: [] },
        yearFromGregorian: (year: number) => year,
    }
    const imported = await readUserFile(file, async (bytes) =>
        importUnattended(await readTable(bytes), context, options.referenceYear)
    )
    const { looseMatches, unmatched, notes } = imported
    for (const sentence of [...looseMatches, ...unmatched, ...notes]) {
        tell(sentence)
    }
    // A file of UN estimates or mortality rates alone takes no survey away.
    if (imported.settings.surveys.length === 0) {
        return { ...imported.settings, surveys: settings.surveys }
    }
    if (settings.surveys.length > 0) {
        tell("The survey file takes the place of the settings' surveys.")
    }
    return imported.settings
}

const withFlags = (survey: Survey, { options, dataset, tell }: Run): Survey => {
    let { values } = survey
    for (const indicator of ['anc1', 'penta1'] as const) {
        const percent = options[indicator]
        if (percent !== undefined) {
            const others = values.filter(
                (value) =>
                    value.indicator !== indicator || value.orgUnitIds.length > 0
            )
            if (others.some((value) => value.indicator === indicator)) {
                tell(
                    `--${indicator} is the national value only. Areas with a survey value of their own keep it.`
                )
            }
            values = [
                ...others,
                {
                    indicator,
                    areaName: dataset.units[0].name,
                    orgUnitIds: [],
                    percent,
                },
            ]
        }
    }
    return {
        ...survey,
        referenceYear: options.referenceYear ?? survey.referenceYear,
        values,
    }
}

const checkAnchors = (surveys: Survey[], { dataset, tell }: Run) => {
    const surveyed = ANCHORS.filter(
        (anchor) =>
            isSurveyed(surveys, anchor) &&
            (isMainAnchor(anchor) || dataset.counts[anchor])
    )
    if (surveyed.length === 0) {
        throw new UserError(
            'No survey value for ANC1 or Penta1 was given. Add --anc1 or --penta1, or a --survey or --settings file that has one.'
        )
    }
    const uncounted = surveyed.filter((anchor) => !dataset.counts[anchor])
    if (uncounted.length === surveyed.length) {
        throw new UserError(
            `There are no counts for ${uncounted.join(' or ')}. Fill in that column of the workbook, or give the survey value of an anchor that has counts.`
        )
    }
    for (const anchor of uncounted) {
        tell(`There are no counts for ${anchor}, so it gives no denominator.`)
    }
}

export const chooseSurveys = async (
    given: Settings,
    run: Run
): Promise<Settings> => {
    const { options, dataset, tell } = run
    const { years } = dataset
    const settings = options.survey
        ? await withSurveyFile(given, options.survey, run)
        : given
    const wholeYears = years.filter((year) => isWholeYear(dataset, year))
    const year = wholeYears.at(-1) ?? years[0]
    const earlier = [...settings.surveys].sort(
        (a, b) => a.referenceYear - b.referenceYear
    )
    const latest = withFlags(
        earlier.pop() ?? {
            id: 'flags',
            name: 'Survey',
            year: year + 1,
            referenceYear: year,
            values: [],
        },
        run
    )
    const surveys = [...earlier, latest]
    checkAnchors(surveys, run)
    if (options.referenceYear === undefined) {
        tell(
            `The reference year is ${latest.referenceYear}. Use --reference-year if the survey describes another.`
        )
    }
    if (!wholeYears.includes(latest.referenceYear)) {
        tell(
            `${latest.referenceYear} is not a whole year of the data, so this survey gives no growth source and no calibrated range.`
        )
    }
    return { ...settings, surveys }
}
