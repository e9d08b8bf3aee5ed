// Times the ranking of as many names as a national server has. All are different, and one in three is about a target.
import os from 'node:os'
import { proposeNames } from './propose-names'

const NAMES = 15_000
const TARGET_MS = 2000

const SUBJECTS =
    'ANC 1st visit|Accouchements assistés|DPT-HepB-Hib 3 doses|População|Confirmed malaria|Consultations externes|Pneumonia treated|Amoxicillin stock|Malnutrition aiguë|Diarreia|Blood units|Clients tested'.split(
        '|'
    )
const ENDINGS =
    '| under 1 year| 15-19 ans, féminin| at outreach sites| (revised form)'.split(
        '|'
    )

const letters = (number: number): string =>
    number.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[Number(digit)])

const names = Array.from(
    { length: NAMES },
    (_, at) =>
        `${100 + (at % 37)}-F${at}. ${SUBJECTS[at % SUBJECTS.length]} ${letters(at)}${ENDINGS[at % ENDINGS.length]}`
)

const before = process.cpuUsage()
const start = performance.now()
proposeNames(names)
const taken = performance.now() - start
const { user, system } = process.cpuUsage(before)
console.log(
    `${os.cpus()[0].model}, Node ${process.version}\n${NAMES} names, first run: ${taken.toFixed(0)} ms, with ${((user + system) / 1000).toFixed(0)} ms of processor time. The target of ${TARGET_MS} ms is ${taken <= TARGET_MS ? 'met' : 'MISSED'}.`
)
