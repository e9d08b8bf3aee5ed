import * as v from 'valibot'
import stored from '../../test/fixtures/formats/settings-1.json'
import { listChanges } from './list-changes'
import { readSettings } from './read'
import { settingsSchema } from './schema'

const saved = readSettings(stored)

/** Copies of a value, each with one number, text or switch changed. */
const variants = (value) =>
    typeof value === 'object' && value !== null
        ? Object.entries(value).flatMap(([key, inner]) =>
              variants(inner).map((changed) =>
                  Object.assign(
                      Array.isArray(value) ? [...value] : { ...value },
                      { [key]: changed }
                  )
              )
          )
        : [typeof value === 'boolean' ? !value : value + 1]

test('no change to any one value goes unlisted, and no other part is listed with it', () => {
    const changed = variants(saved).filter((one) => v.is(settingsSchema, one))
    expect(changed.length).toBeGreaterThan(50)
    for (const after of changed) {
        expect(listChanges(saved, after)).toHaveLength(1)
    }
    expect(listChanges(saved, structuredClone(saved))).toEqual([])
})

test('values that are added, changed and removed are each named', () => {
    expect(
        listChanges(
            { ...saved, targets: { penta3: 80, anc4: 60 } },
            { ...saved, targets: { penta3: 90, bcg: 95 } }
        )
    ).toEqual([
        {
            part: 'Targets',
            lines: [
                'Penta3 – from 80 to 90',
                'ANC4 – from 60 to None',
                'BCG – from None to 95',
            ],
        },
    ])
})
