import { resultsCsv } from '../../src/export/results-csv'
import { analyseWorkbook } from './analyse-workbook'
import { runCommand } from './command'
import { readOptions, USAGE } from './options'
import { writeWhole } from './write-whole'

runCommand(USAGE, async (args) => {
    const options = readOptions(args)
    const told = new Set<string>()
    const analysis = await analyseWorkbook(options, (sentence) => {
        if (!told.has(sentence)) {
            told.add(sentence)
            console.error(sentence)
        }
    })
    await writeWhole(options.out, resultsCsv(analysis))
    const { units, years, sources, assumptions } = analysis
    const counts = assumptions.cleaning.enabled ? 'cleaned' : 'reported'
    console.log(
        `Wrote ${options.out}: ${units.length} org units, ${years[0]} to ${years.at(-1)}, ${counts} counts, sources ${sources.join(', ')}.`
    )
})
