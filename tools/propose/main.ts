import { UserError } from '../../src/language/user-error'
import { runCommand, typedPath } from '../analyse/command'
import { readUserFile } from '../workbook/read-user-file'
import { proposeNames, readNames } from './propose-names'

const USAGE = `Usage: npm run propose -- FILE

FILE has the name of one data element on each line. For each indicator and population, up to three of
the names are printed as JSON, the best first. "npm run -s" leaves out npm's own two lines.`

runCommand(USAGE, async (args) => {
    if (args.length !== 1 || args[0].startsWith('--')) {
        throw new UserError(`Give one file, and no flags.\n${USAGE}`)
    }
    const names = await readUserFile(typedPath(args[0]), readNames)
    console.log(JSON.stringify(proposeNames(names), null, 2))
})
