// Random tables with headers of two to four rows. Whatever is imported must be what the table says.
import Papa from 'papaparse'
import { previewImport } from '../../src/import/surveys/preview-import'
import { testContext } from '../../src/import/surveys/test-country'
import { readDelimited } from '../../src/import/tables/read-delimited'
import { seededRandom } from '../../tools/sample-country/random'
import { unitsOf } from '../support/imported'

const TABLES = 200

// Each list is English, French, Portuguese.
const WORDS = {
    area: ['Background characteristic', 'Caractéristique', 'Distrito'],
    anc1: ['ANC1', 'CPN1', 'CPN1'],
    bcg: ['BCG', 'BCG', 'BCG'],
    penta: ['DPT-HepB-Hib', 'DTC', 'Pentavalente'],
    measles: ['Measles', 'Rougeole', 'Sarampo'],
    polio: ['Polio', 'Polio', 'Pólio'],
    other: ['Yellow fever', 'Fièvre jaune', 'Febre amarela'],
    card: ['Card', 'Carnet', 'Cartão'],
    recall: ["Mother's report", 'Déclaration de la mère', 'Declaração da mãe'],
    either: ['Either source', 'L’une ou l’autre source', 'Qualquer fonte'],
    urban: ['Urban', 'Urbain', 'Urbano'],
    girls: ['Female', 'Féminin', 'Feminino'],
    unknown: ['Hard to reach', 'Nomades', 'Deslocados'],
    total: ['Total', 'Ensemble', 'Total'],
    value: ['%', 'Valeur', 'Estimativa'],
    se: ['SE', 'Erreur type', 'Erro padrão'],
    ciLow: ['Lower', 'Borne inférieure', 'Limite inferior'],
    ciHigh: ['Upper', 'Borne supérieure', 'Limite superior'],
    sampleSize: ['n', 'Effectif', 'Amostra'],
    residence: ['Residence', 'Milieu de résidence', 'Residência'],
    ethnicity: ['Ethnicity', 'Ethnie', 'Etnia'],
    region: ['Region', 'Région', 'Província'],
}

const drawsOf = (seed) => {
    const { between } = seededRandom(seed)
    const pick = (list) => list[Math.floor(between(0, list.length))]
    const language = pick([0, 1, 2])
    return {
        between,
        pick,
        language,
        chance: (p) => between(0, 1) < p,
        word: (key) => WORDS[key][language],
        shuffled: (list) =>
            list
                .map((one) => [between(0, 1), one])
                .sort(([a], [b]) => a - b)
                .map(([, one]) => one),
    }
}

/** A column is its labels from the top, and what they make it. */
const cross = (outer, inner) =>
    outer.flatMap((a) =>
        inner.map((b) => ({
            ...a,
            ...b,
            isPart: a.isPart || b.isPart,
            path: [...a.path, ...b.path],
        }))
    )

const randomColumns = ({ pick, chance, word, shuffled }, mayBeCut) => {
    const label = (key, facts = {}) => ({ path: [word(key)], ...facts })
    const doses = (key, ids) =>
        ids.map((indicator, at) => ({
            path: [word(key), String(at + 1)],
            indicator,
        }))
    const indicators = shuffled([
        [label('anc1', { indicator: 'anc1' })],
        [label('bcg', { indicator: 'bcg' })],
        [label('other')],
        doses('penta', ['penta1', null, 'penta3']),
        doses('measles', ['measles1', 'measles2']),
        doses('polio', [null, null, null]),
    ])
        .slice(0, pick([2, 3, 4]))
        .flat()
    const parts = (keys) => keys.map((part) => label(part, { part }))
    const subgroups = () =>
        shuffled([
            label(pick(['urban', 'girls', 'unknown']), { isPart: true }),
            label('total'),
        ])
    const years = [2016, 2022].map((year) => ({ path: [String(year)], year }))
    const sources = shuffled([
        label('card', { isPart: true }),
        label('recall', { isPart: true }),
        label('either'),
    ])
    const above = pick([null, null, years, subgroups()])
    const below = pick([
        null,
        sources,
        above ? null : years,
        above ? null : subgroups(),
        parts(
            pick([
                ['value', 'se'],
                ['value', 'ciLow', 'ciHigh'],
                ['ciLow', 'value', 'ciHigh'],
                ['value', 'sampleSize'],
            ])
        ),
    ])
    const columns = [above, indicators, below].filter(Boolean).reduce(cross)
    return chance(0.2) && mayBeCut ? columns.slice(0, -1) : columns
}

const randomHeader = (columns, { pick, word, chance }) => {
    const depth = Math.max(...columns.map(({ path }) => path.length))
    const style = pick(['first', 'first', 'merged', 'repeated', 'centred'])
    const sinks = chance(0.5)
    // A short stack leaves its gap above its last label, or below.
    const stacks = columns.map(({ path }) => {
        const gap = Array(depth - path.length).fill('')
        return sinks
            ? [...path.slice(0, -1), ...gap, path.at(-1)]
            : [...path, ...gap]
    })
    const rows = Array.from({ length: depth }, () =>
        Array(columns.length + 1).fill('')
    )
    rows[chance(0.5) ? 0 : depth - 1][0] = word('area')
    const merges = []
    rows.forEach((cells, row) => {
        const groups = stacks.map((stack) => stack.slice(0, row + 1).join())
        groups.forEach((group, at) => {
            const differs = (other) => other !== group
            const first = groups.slice(0, at).findLastIndex(differs) + 1
            const last = at + [...groups.slice(at), null].findIndex(differs) - 1
            const place =
                { repeated: at, centred: Math.floor((first + last) / 2) }[
                    style
                ] ?? first
            cells[place + 1] = stacks[at][row]
            if (style === 'merged' && at === first && last > first) {
                merges.push({
                    top: row + 1,
                    bottom: row + 1,
                    left: first + 1,
                    right: last + 1,
                })
            }
        })
    })
    return { rows, merges, style }
}

/** How each order moves the cells of a row. Labels move with their cells, as in a spreadsheet. */
const MOVES = {
    'as written': (cells) => cells,
    'names last': ([name, ...figures]) => [...figures, name],
    mirrored: (cells) => cells.toReversed(),
    'figures reversed': ([name, ...figures]) => [name, ...figures.reverse()],
    // These are shuffled before their header is written.
    shuffled: (cells) => cells,
}

const movedMerges = (merges, move, width) => {
    const sources = move(Array.from({ length: width }, (_, at) => at))
    return merges.map((merge) => {
        const ends = [merge.left, merge.right].map((at) => sources.indexOf(at))
        return { ...merge, left: Math.min(...ends), right: Math.max(...ends) }
    })
}

const randomTable = (seed, order) => {
    const draws = drawsOf(seed)
    const { between, word, chance, language } = draws
    // Where a table is both cut short and reversed, it can spell another table.
    const listed = randomColumns(draws, order !== 'figures reversed')
    const columns = order === 'shuffled' ? draws.shuffled(listed) : listed
    const { style, ...header } = randomHeader(columns, draws)
    const move = MOVES[order]
    const rows = header.rows.map(move)
    const merges = movedMerges(header.merges, move, columns.length + 1)
    // A merged cell keeps its text in its first column.
    for (const { top, left, right } of merges) {
        const cells = rows[top - 1]
        cells[left] ||= cells[right]
        cells[right] = ''
    }
    const expected = {}
    const row = (name, area?) => {
        const figures = new Map()
        const cells = columns.map(
            ({ path, indicator, year = 2022, part = 'value', isPart }) => {
                const subject = (
                    part === 'value' && !columns.some((one) => one.part)
                        ? path
                        : path.slice(0, -1)
                ).join()
                const percent =
                    figures.get(subject) ?? Math.round(between(300, 900)) / 10
                figures.set(subject, percent)
                const value = {
                    value: percent,
                    se: Math.round(between(10, 40)) / 10,
                    ciLow: Math.floor(percent - between(2, 9)),
                    ciHigh: Math.ceil(percent + between(2, 9)),
                    sampleSize: Math.round(between(120, 900)),
                }[part]
                if (area !== undefined && indicator && !isPart) {
                    const key = `${year} ${area} ${indicator}`
                    expected[key] = {
                        ...expected[key],
                        [part === 'value' ? 'percent' : part]: value,
                    }
                }
                return language
                    ? String(value).replace('.', ',')
                    : String(value)
            }
        )
        return [name, ...cells]
    }
    const heading = (key) => [word(key), ...columns.map(() => '')]
    const body = chance(0.5)
        ? [row('Kessuma', 'Kessuma'), row('Orsa', 'Orsa')]
        : [
              heading('residence'),
              row(word('urban')),
              heading('region'),
              row('Ambere', 'Ambere'),
              heading('ethnicity'),
              row('Tarvin'),
          ]
    const text = Papa.unparse(
        [
            ['Table 4, 2022'],
            ...rows,
            ...[...body, row(word('total'), '')].map(move),
        ],
        {
            delimiter: language ? ';' : ',',
        }
    )
    // A figure that lost a part to the table's last column is not whole.
    for (const [key, { percent, ciLow, ciHigh }] of Object.entries<
        Record<string, number>
    >(expected)) {
        if (percent === undefined) {
            delete expected[key]
        } else if (ciHigh === undefined && ciLow !== undefined) {
            expected[key] = { percent }
        }
    }
    return { sheet: { ...readDelimited(text), merges }, text, expected, style }
}

const sizeOf = (figures) =>
    figures.flatMap(([, figure]) => Object.keys(figure)).length

// The last figure is the share of the tables that must be read whole, of those that leave no doubt.
test.each([
    ['as written', ['first', 'merged', 'repeated'], 0.95],
    ['names last', ['merged', 'repeated'], 0.8],
    ['mirrored', ['merged'], 0.9],
    ['figures reversed', ['merged'], 0.9],
    ['shuffled', ['merged', 'repeated'], 0.5],
])(
    'a random table (%s) gives its own values, or is refused',
    (order, clearStyles, share) => {
        const context = { ...testContext(), units: unitsOf() }
        const tables = order === 'as written' ? TABLES : TABLES / 2
        let whole = 0
        let clear = 0
        for (let seed = 1; seed <= tables; seed++) {
            const { sheet, text, expected, style } = randomTable(seed, order)
            const { errors, surveys } = previewImport([sheet], context)
            const found = errors.length
                ? []
                : surveys.flatMap(({ year, values }) =>
                      values.map(
                          ({ indicator, orgUnitIds, areaName, ...figure }) =>
                              [
                                  `${year} ${orgUnitIds} ${indicator}`,
                                  figure,
                                  areaName,
                              ] as const
                      )
                  )
            for (const [key, figure] of found) {
                // The text comes along, so that a failure shows its table.
                expect({ text, key, ...expected[key] }).toMatchObject({
                    text,
                    key,
                    ...figure,
                })
            }
            if (clearStyles.includes(style)) {
                clear++
                whole += Number(
                    sizeOf(found) === sizeOf(Object.entries(expected))
                )
            }
        }
        // Refusing everything would pass the above.
        expect(whole / clear).toBeGreaterThan(share)
    }
)
