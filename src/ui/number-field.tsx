import { InputField } from '@dhis2/ui'
import { useId, useState } from 'react'
import { i18n, language } from '../language/i18n'
import { parseNumber } from '../language/parse-number'
import styles from './controls.module.css'

interface Props {
    label: string
    /** For a table cell, where the column already says what it is. */
    hideLabel?: boolean
    helpText?: string
    disabled?: boolean
    /** Lets the field be emptied. */
    optional?: boolean
    /** For head counts, where "1,200" means twelve hundred. */
    whole?: boolean
    value: number | null
    /** What is wrong with a number and what to do, or null if nothing is. */
    problemWith?: (value: number) => string | null
    /** Called for valid input only. Invalid text stays in the field, which is then `aria-invalid`. */
    onChange: (value: number | null) => void
    /** For a form that keeps invalid text itself, so that it outlives the field. */
    invalid?: { text?: string; onChange: (text?: string) => void }
}

const asText = (value: number | null): string =>
    value?.toLocaleString(language(), {
        useGrouping: false,
        maximumFractionDigits: 10,
        numberingSystem: 'latn',
    }) ?? ''

/** Takes a decimal comma or point, whatever the language. */
export const NumberField = ({
    label,
    hideLabel,
    helpText,
    disabled,
    optional,
    whole,
    value,
    problemWith,
    onChange,
    invalid,
}: Props) => {
    const id = useId()
    // What was typed stands until the value is changed from elsewhere.
    const [typed, setTyped] = useState<{
        text: string
        value: number | null
    } | null>(null)
    const text =
        invalid?.text ?? (typed?.value === value ? typed.text : asText(value))

    const read = (
        input: string
    ): { number: number | null; problem: string | null } => {
        if (input.trim() === '') {
            return {
                number: null,
                problem: optional ? null : i18n.t('Enter a number.'),
            }
        }
        const parsed = parseNumber(input, whole ? 'thousands' : 'decimal')
        if (
            parsed.kind !== 'number' ||
            (whole && !Number.isInteger(parsed.value))
        ) {
            return {
                number: null,
                problem: whole
                    ? i18n.t('Enter a whole number.')
                    : i18n.t('Enter a number.'),
            }
        }
        return {
            number: parsed.value,
            problem: problemWith?.(parsed.value) ?? null,
        }
    }
    const isUntouched = typed === null && value === null && !invalid?.text
    const problem = isUntouched ? null : read(text).problem

    const change = (input: string) => {
        const { number, problem } = read(input)
        setTyped(
            problem && invalid
                ? null
                : { text: input, value: problem ? value : number }
        )
        invalid?.onChange(problem ? input : undefined)
        if (!problem && number !== value) {
            onChange(number)
        }
    }
    return (
        <div
            className={hideLabel ? styles.hiddenLabel : undefined}
            ref={(field) =>
                field
                    ?.querySelector('input')
                    ?.setAttribute('aria-invalid', String(problem !== null))
            }
        >
            <InputField
                dense
                name={id}
                label={label}
                helpText={helpText}
                disabled={disabled}
                inputWidth="110px"
                value={text}
                error={problem !== null}
                validationText={problem ?? undefined}
                onChange={(input) => change(input.value ?? '')}
            />
        </div>
    )
}
