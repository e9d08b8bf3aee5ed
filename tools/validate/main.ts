import path from 'node:path'
import type { CleaningRule } from '../../src/method/assumptions'
import { mean } from '../../src/method/numbers'
import { readFlags, runCommand, typedPath } from '../analyse/command'
import { reportAligned } from './aligned/report'
import { kenyaStudy, loadKenya, type Planted, type RuleStudy } from './kenya'
import { markdownTable, percent, type Columns } from './markdown-table'
import type { Finding } from './study'
import { backTest, backTestTable } from './targets'

const DEFAULT_FOLDER = '../shared/data/kenya'
const USAGE = `npm run validate -- [--data FOLDER]

The folder (${DEFAULT_FOLDER} unless given) holds countdown-workbook.xlsx, survey-2022.csv and
survey-2022-regions.csv. The folders india and malawi lie beside it.
docs/validation.md says where they come from.`

/** A row under the cautious rule, with the same under Countdown's. */
type Paired<Row> = Row & { countdown: Row }

const COLUMNS: Columns<Paired<Finding>> = {
    Indicator: ({ indicator }) => indicator,
    Source: ({ source }) => source,
    'Mean gap': ({ meanGap }) => meanGap.toFixed(1),
    'With `countdown`': ({ countdown }) => countdown.meanGap.toFixed(1),
    Bias: ({ bias }) => bias.toFixed(1),
    'Interval agrees': (one) =>
        `${one.agreeWithinSamplingError} of ${one.areas}`,
    'Range agrees': (one) => `${one.agreeLeftOut} of ${one.areas}`,
    'Interval width': ({ intervalWidth }) => intervalWidth.toFixed(1),
    'Range width': ({ rangeWidth }) => rangeWidth.toFixed(1),
    τ: ({ tau }) => tau.toFixed(3),
}

const bothRules =
    (figure: 'tripled' | 'tenfold' | 'strike') =>
    (row: Paired<Planted>): string =>
        `${percent(row[figure])} (${percent(row.countdown[figure])})`

const PLANTED_COLUMNS: Columns<Paired<Planted>> = {
    Indicator: ({ indicator }) => indicator,
    '× 3 undone': bothRules('tripled'),
    '× 10 undone': bothRules('tenfold'),
    'Error after a strike': bothRules('strike'),
}

const paired = <Row extends object>(
    { cautious, countdown }: Record<CleaningRule, RuleStudy>,
    rowsOf: (study: RuleStudy) => Row[]
): Paired<Row>[] =>
    rowsOf(cautious).map((row, i) => ({
        ...row,
        countdown: rowsOf(countdown)[i],
    }))

runCommand(USAGE, async (args) => {
    const { data } = readFlags(args, ['data'])
    const folder = data ? typedPath(data) : path.resolve(DEFAULT_FOLDER)
    const { slumpErased, ifTold, ...both } = await kenyaStudy(folder)
    console.log(
        markdownTable(
            COLUMNS,
            paired(both, ({ findings }) => findings)
        )
    )
    console.log(
        '\nGaps, bias and median widths are in points. Each county is left out of the range that it is judged by.'
    )
    console.log(
        `\n${markdownTable(
            {
                ...PLANTED_COLUMNS,
                'If told': ({ indicator }) => percent(ifTold[indicator]),
            },
            paired(both, ({ planted }) => planted)
        )}`
    )
    console.log(
        '\nFigures are under the cautious rule. Those under the countdown rule are in brackets.\n'
    )
    for (const [rule, { findings, planted }] of Object.entries(both)) {
        const gap = mean(findings.map(({ meanGap }) => meanGap))
        const undone = mean(
            planted.flatMap(({ tripled, tenfold }) => [tripled, tenfold])
        )
        console.log(
            `${rule}: mean gap ${gap.toFixed(2)} points, ${percent(undone)} of all spikes undone`
        )
    }
    const worst = Math.max(
        ...slumpErased.map(
            ({ meanGap }, i) => meanGap - both.countdown.findings[i].meanGap
        )
    )
    console.log(
        `With January to March 2021 cleaned by the countdown rule, cautious is at most ${worst.toFixed(2)} points worse in any row.`
    )
    console.log(`\n${backTestTable(backTest(await loadKenya(folder)))}`)
    await reportAligned(folder)
})
