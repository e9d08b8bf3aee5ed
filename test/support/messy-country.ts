// The sample country with its items as a server that has been in use for years might have them.
import { serviceItem } from '../../tools/country/catalogue'
import { uidOf } from '../../tools/country/uid'

const JULY_OF_THIRD_YEAR = 30

const named = (name) => ({ id: uidOf(name), name })

export const messyCountry = (sample) => {
    const country = structuredClone(sample)
    const { months, elements, dataSets } = country
    const element = (service) =>
        elements.find(({ id }) => id === serviceItem(service).id)
    const add = (name, values, dataSetId) =>
        elements.push({
            ...elements[0],
            ...named(name),
            code: uidOf(name),
            dataSetId,
            combos: [{ ...named('default'), values }],
        })
    const addForm = (name) => {
        dataSets.push({ ...dataSets[0], ...named(name) })
        return uidOf(name)
    }

    const anc1 = element('anc1')
    const [{ values: visits }] = anc1.combos
    const hospital = Math.floor(
        visits.findIndex((value) => value > 0) / months.length
    )
    Object.assign(anc1, {
        name: '105-AN01. Femmes enceintes nouvellement inscrites en CPN',
        code: 'AN01',
    })
    add(
        'ANC 1st visit',

        visits.map((_, at) =>
            Math.floor(at / months.length) === hospital ? 30 : NaN
        ),
        addForm('Central hospital report')
    )
    elements.at(-1).id = uidOf('hospital ANC1')

    const penta1 = element('penta1')
    const [{ values: doses }] = penta1.combos
    penta1.combos = Object.entries({
        '<1 year, Fixed': 0.75,
        '<1 year, Outreach': 0.25,
        '>1 year, Fixed': 0.05,
        '>1 year, Outreach': 0.03,
    }).map(([name, share]) => ({
        ...named(name),
        values: doses.map((value) => Math.round(share * value)),
    }))

    const penta3 = element('penta3')
    const [{ values: third }] = penta3.combos
    const only = (isNew) =>
        third.map((value, at) =>
            at % months.length >= JULY_OF_THIRD_YEAR === isNew ? value : NaN
        )
    add(
        'DTC-HepB-Hib3 (ancien)',

        only(false),
        addForm('Old immunisation report')
    )
    penta3.combos[0].values = only(true)
    return country
}
