import { InputField } from '@dhis2/ui'
import { useId } from 'react'
import type {
    Answers,
    Attribute,
    Question,
} from '../../../dhis2/publishing/attributes'
import { i18n } from '../../../language/i18n'
import { Note, Row } from '../../../ui/layout'
import { SelectField, type Option } from '../../../ui/select-field'

/** Null where the value is typed. */
const choicesOf = ({
    optionSet,
    valueType,
}: Attribute): Option<string>[] | null => {
    const yes = { value: 'true', label: i18n.t('Yes') }
    if (optionSet) {
        return optionSet.options.flatMap((one) =>
            one ? { value: one.code, label: one.displayName } : []
        )
    }
    if (valueType === 'BOOLEAN') {
        return [yes, { value: 'false', label: i18n.t('No') }]
    }
    return valueType === 'TRUE_ONLY' ? [yes] : null
}

const inputTypeOf = ({ valueType }: Attribute) => {
    if (/^(NUMBER|INTEGER|PERCENTAGE|UNIT_INTERVAL)/.test(valueType)) {
        return 'number'
    }
    return valueType === 'DATE' ? 'date' : 'text'
}

interface Props {
    questions: Question[]
    answers: Answers
    disabled: boolean
    onChange: (answers: Answers) => void
}

export const AttributeFields = ({
    questions,
    answers,
    disabled,
    onChange,
}: Props) => {
    const id = useId()
    const fieldFor = ({ key, attribute, objectName }: Question) => {
        const choices = choicesOf(attribute)
        const field = {
            label: [attribute.displayName, objectName]
                .filter(Boolean)
                .join(' – '),
            value: answers[key] ?? '',
            disabled,
        }
        const answer = (value?: string) =>
            onChange({ ...answers, [key]: value })
        return choices ? (
            <SelectField
                key={key}
                {...field}
                options={choices}
                onChange={answer}
            />
        ) : (
            <InputField
                key={key}
                {...field}
                dense
                name={id + key}
                type={inputTypeOf(attribute)}
                onChange={({ value }) => answer(value)}
            />
        )
    }
    return (
        questions.length > 0 && (
            <>
                <Note>
                    {i18n.t(
                        'This DHIS2 has mandatory attributes. Give each a value, to save or download the metadata.'
                    )}
                </Note>
                <Row>{questions.map(fieldFor)}</Row>
            </>
        )
    )
}
