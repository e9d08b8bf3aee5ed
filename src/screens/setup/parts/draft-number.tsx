import type { ComponentProps } from 'react'
import type { FieldPath } from '../../../settings/problems'
import { NumberField } from '../../../ui/number-field'
import { isWithin, useDraft } from '../draft'
import styles from '../setup.module.css'

type Props = Omit<ComponentProps<typeof NumberField>, 'invalid'> & {
    at: FieldPath
}

/** A number field whose invalid text is kept in the draft, where it stops a save. */
export const DraftNumber = ({ at, optional, problemWith, ...field }: Props) => {
    const { invalid, setInvalid } = useDraft()
    const text = invalid.find((one) => isWithin(one.at, at))?.text
    return (
        <div className={styles.number} data-field={JSON.stringify(at)}>
            <NumberField
                {...field}
                optional={optional && text?.trim() !== ''}
                // An import may have brought a value that typing would not let in.
                problemWith={(number) =>
                    number === field.value
                        ? null
                        : (problemWith?.(number) ?? null)
                }
                invalid={{ text, onChange: (typed) => setInvalid(at, typed) }}
            />
        </div>
    )
}

/** Focuses a field, or the first of a group, and opens the fold that holds it. */
export const focusField = (at: FieldPath): boolean => {
    const input = [...document.querySelectorAll<HTMLElement>('[data-field]')]
        .find(({ dataset }) => isWithin(JSON.parse(dataset.field ?? ''), at))
        ?.querySelector('input')
    input?.closest('details')?.toggleAttribute('open', true)
    input?.focus()
    input?.scrollIntoView({ block: 'center' })
    return Boolean(input)
}
