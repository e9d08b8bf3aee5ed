// The app reads expected reports from the denominator of the actual ones.
import { analyticsPath } from './support/client'
import { contract } from './support/contract'
import { FORM, UNIT } from './support/ids'

contract(
    'Reports in one query',
    (server) => {
        test('actual reports have the expected ones as their denominator, as units open and close', async () => {
            const query = {
                ou: [UNIT.north, UNIT.south, UNIT.opened, UNIT.closed],
                pe: ['202301', '202305', '202306', '202307'],
            }
            const [actual, expected] = ['ACTUAL', 'EXPECTED'].map(
                (metric) => `${FORM.monthly}.${metric}_REPORTS`
            )
            const { headers, rows } = await server.admin.read(
                analyticsPath({ ...query, dx: actual, includeNumDen: true })
            )
            const cell = (row, column) =>
                row[headers.findIndex(({ name }) => name === column)]
            const figuresIn = (column) =>
                Object.fromEntries(
                    rows.map((row) => [
                        `${cell(row, 'ou')} ${cell(row, 'pe')}`,
                        Number(cell(row, column)),
                    ])
                )
            expect(figuresIn('value')).toEqual(
                await server.admin.figures({ ...query, dx: actual })
            )
            expect(figuresIn('denominator')).toEqual(
                await server.admin.figures({ ...query, dx: expected })
            )
            expect(
                query.pe.map(
                    (pe) => figuresIn('denominator')[`${UNIT.south} ${pe}`]
                )
            ).toEqual([2, 2, 1, 2])
        })
    },
    { analytics: true }
)
