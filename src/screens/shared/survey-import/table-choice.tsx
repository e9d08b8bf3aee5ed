import { i18n } from '../../../language/i18n'
import { Row } from '../../../ui/layout'
import { SelectField } from '../../../ui/select-field'
import type { ReviewProps } from './review'

/** Which sheet and which country are read, where the file leaves a choice. */
export const TableChoice = ({
    sheetNames,
    preview: { sheet, country },
    corrections,
    onCorrect,
}: ReviewProps & { sheetNames: string[] }) => {
    const hasCountries =
        country &&
        (country.names.length > 1 || !country.name || country.isChosen)
    return (
        (sheetNames.length > 1 || hasCountries) && (
            <Row>
                {sheetNames.length > 1 && (
                    <SelectField
                        label={i18n.t('Sheet')}
                        value={corrections.sheet ?? sheet}
                        options={sheetNames.map((label, value) => ({
                            value,
                            label,
                        }))}
                        onChange={(chosen) =>
                            onCorrect({
                                ...corrections,
                                sheet: chosen,
                                columns: undefined,
                            })
                        }
                    />
                )}
                {hasCountries && (
                    <SelectField<string | null>
                        label={i18n.t('Country')}
                        value={country.name}
                        options={country.names
                            .toSorted()
                            .map((name) => ({ value: name, label: name }))}
                        onChange={(name) =>
                            onCorrect({
                                ...corrections,
                                country: name ?? undefined,
                            })
                        }
                    />
                )}
            </Row>
        )
    )
}
