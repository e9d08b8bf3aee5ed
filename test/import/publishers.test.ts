// Invented figures, under headers that a model wrote in the manner of each publisher.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import writeXlsxFile from 'write-excel-file/universal'
import { imported } from '../support/imported'

const valuesOf = async (text, options?) => {
    const { errors, values } = await imported(text, options)
    expect(errors).toEqual([])
    return values
}

describe('report tables', () => {
    test.each([
        [
            'a stray line inside the header, and doses written as decimals',
            'Table 3 2022\nArea,Measles,\nDraft\n,1.0,2.0\nOrsa,79.8,54.6',
            ['2022 Orsa measles1 79.8', '2022 Orsa measles2 54.6'],
        ],
        [
            'sources of information down the side',
            'Source of information,BCG 2022\nVaccination card,70\nEither source,94',
            ['2022 national bcg 94'],
        ],
        [
            'a French DHS, with two cohorts and its empty columns',
            `Tableau 10.4 Vaccinations selon certaines caractéristiques, EDS 2021;;;;;;;;;;
;Enfants de 12-23 mois;;;;;;;;Enfants de 24-35 mois;
;;DTC-HepB-Hib;;;;;;;;
Caractéristique sociodémographique;BCG;1;2;3;;Rougeole 1;Effectif d’enfants;;Rougeole 2;Effectif d’enfants
Milieu de résidence;;;;;;;;;;
Urbain;97,0;96,0;93,0;90,0;;88,0;400;;60,0;380
Région;;;;;;;;;;
Ambere;(96,8);95,5;91,0;86,2;;83,3;45;;*;20
Ensemble;94,6;93,1;87,6;82,5;;79,8;1 000;;54,6;950`,
            [
                '2021 Ambere bcg 96.8 n 45',
                '2021 Ambere measles1 83.3 n 45',
                '2021 Ambere penta1 95.5 n 45',
                '2021 Ambere penta3 86.2 n 45',
                '2021 national bcg 94.6 n 1000',
                '2021 national measles1 79.8 n 1000',
                '2021 national measles2 54.6 n 950',
                '2021 national penta1 93.1 n 1000',
                '2021 national penta3 82.5 n 1000',
            ],
        ],
        [
            'a Portuguese DHS',
            `Quadro 9.1 Cuidados pré-natais, IDS 2022-23
Características seleccionadas;Médico;Nenhum;Total;Percentagem que recebeu cuidados pré-natais de um profissional qualificado¹;Número de mulheres
Província;;;;;
Tarvin;10,0;7,0;100,0;93,0;380
Quintil de riqueza;;;;;
Mais baixo;5,0;12,0;100,0;88,0;200
Total;12,0;3,6;100,0;96,4;1.200`,
            ['2022 Tarvin anc1 93 n 380', '2022 national anc1 96.4 n 1200'],
        ],
        [
            'panels of live births and stillbirths',
            `Table 9.7 Place of delivery 2022,,,,,
,Health facility,,,,
Background characteristic,Public sector,Private sector,Total,Percentage delivered in a health facility,Number of births
LIVE BIRTHS,,,,,
Region,,,,,
Ambere,60,20,100.0,80.0,600
Total,58,18,100.0,76.0,1000
STILLBIRTHS,,,,,
Total,70,20,100.0,90.0,30
LIVE BIRTHS AND STILLBIRTHS,,,,,
Region,,,,,
Tarvin,50,20,100.0,70.0,400
Total,59,18,100.0,77.0,1030`,
            [
                '2022 Ambere instlivebirths 80 n 600',
                '2022 national instlivebirths 76 n 1000',
            ],
        ],
        [
            'MICS, with vaccines down the side',
            `Table TC.1.1: Vaccinations in the first years of life 2019,,,,,,,,
,Children age 12-23 months:,,,,Children age 24-35 months:,,,
,Vaccinated at any time before the survey according to:,,,Vaccinated by 12 months of age,Vaccinated at any time before the survey according to:,,,Vaccinated by 12 months of age
,Vaccination records [A],Mother's report,Either (Crude coverage) [B],,Vaccination records [A],Mother's report,Either (Crude coverage) [B],
Antigen,,,,,,,,
BCG [1],70.0,24.6,94.6,94.0,60.0,33.0,93.0,92.0
DTP-HepB-Hib,,,,,,,,
1,71.0,22.1,93.1,92.0,61.0,30.0,91.0,90.0
2,68.0,19.6,87.6,86.0,58.0,27.0,85.0,84.0
3 [3],64.0,18.5,82.5,80.0,55.0,25.0,80.0,77.0
Measles-Rubella,,,,,,,,
1,60.0,19.8,79.8,70.0,59.0,25.0,84.0,71.0
2,na,na,na,na,40.0,14.6,54.6,50.0
Number of children,1000,1000,1000,1000,950,950,950,950`,
            [
                '2019 national bcg 94.6 n 1000',
                '2019 national measles1 79.8 n 1000',
                '2019 national measles2 54.6 n 950',
                '2019 national penta1 93.1 n 1000',
                '2019 national penta3 82.5 n 1000',
            ],
        ],
        [
            'MICS, with the total first and exact numbers of visits',
            `Table TM.4.2 MICS 2019,,,,,
,Percentage of women by number of antenatal care visits:,,,Percentage of women who were attended at least once by skilled health personnel [1],Number of women with a live birth in the last 2 years
,No visits,1,4 or more visits to any provider [2],,
Total,3.6,5.0,61.5,96.4,2000
Area,,,,,
Urban,1.0,2.0,70.0,98.8,800
Region,,,,,
Tarvin,7.0,9.0,50.0,93.0,700`,
            [
                '2019 Tarvin anc1 93 n 700',
                '2019 Tarvin anc4 50 n 700',
                '2019 national anc1 96.4 n 2000',
                '2019 national anc4 61.5 n 2000',
            ],
        ],
        [
            'sampling errors',
            `Table B.2 Sampling errors: Total sample 2022,,,,,,,
,,,Number of cases,,,Confidence limits,
Variable,Value (R),Standard error (SE),Unweighted (N),Weighted (WN),Relative error (SE/R),R-2SE,R+2SE
Received BCG vaccination,0.946,0.008,1100,1000,0.009,0.930,0.962`,
            ['2022 national bcg 94.6 (93-96.2) se 0.8 n 1100'],
        ],
        [
            'two surveys side by side, with limits under one label',
            `,EDS 2016,,,EDS 2022,,
,CPN1,,,CPN1,,
Région,%,IC 95 %,,%,IC 95 %,
Ambere,90,87,93,97.2,95.2,98.4`,
            [
                '2016 Ambere anc1 90 (87-93)',
                '2022 Ambere anc1 97.2 (95.2-98.4)',
            ],
        ],
        [
            'regions as headings, each with its total',
            'Area,ANC1 2022\nAmbere,\nKessuma,98\nTotal,97\nTarvin,\nOrsa,92\nTotal,93',
            [
                '2022 Ambere anc1 97',
                '2022 Kessuma anc1 98',
                '2022 Orsa anc1 92',
                '2022 Tarvin anc1 93',
            ],
        ],
        [
            'a title typed beside the first column, and topics over the indicators',
            ',Results of our household survey 2022,,\n,Maternal health,Child health,\nDistrict,ANC1,BCG,Penta1\nOrsa,92,90,88',
            ['2022 Orsa anc1 92', '2022 Orsa bcg 90', '2022 Orsa penta1 88'],
        ],
        [
            'STATcompiler in French',
            `Pays;Enquête;Caractéristique;Vaccination DTCoq 1 reçue
Velmora;EDS 2022;Total;93,1
Velmora;EDS 2022;Quintile de bien-être économique : Moyen;90
Velmora;EDS 2022;Région : Ambere (L1);95,5
Ostrava;EDS 2022;Région : Tarvin (L1);50`,
            ['2022 Ambere penta1 95.5', '2022 national penta1 93.1'],
        ],
    ])('%s', async (_, text, expected) => {
        expect(await valuesOf(text)).toEqual(expected)
    })

    const workbook = async (rows, edit = (xml) => xml) => {
        const blob = await writeXlsxFile(rows).toBlob()
        const parts = Object.entries(
            unzipSync(new Uint8Array(await blob.arrayBuffer()))
        )
        return new Blob([
            zipSync(
                Object.fromEntries(
                    parts.map(([path, xml]) => [
                        path,
                        strToU8(edit(strFromU8(xml))),
                    ])
                )
            ) as BlobPart,
        ])
    }

    test('merged cells, across the header and down the labels', async () => {
        const file = await workbook([
            [
                { value: 'Region', rowSpan: 2 },
                { value: 'Year', rowSpan: 2 },
                { value: 'Urban', columnSpan: 2 },
                null,
                null,
            ],
            [null, null, 'ANC1', 'BCG', 'ANC4'],
            [{ value: 'Ambere', rowSpan: 2 }, 2016, 90, 91, 55],
            [null, 2022, 97, 96, 60],
        ])
        expect(await valuesOf(file)).toEqual([
            '2016 Ambere anc4 55',
            '2022 Ambere anc4 60',
        ])
    })

    test('a raised footnote mark is no dose', async () => {
        const file = await workbook(
            [
                ['Year', 'Measles'],
                [2022, 79.8],
            ],
            (xml) =>
                xml.replace(
                    /<t[^>]*>Measles<\/t>/,
                    '<r><t>Measles</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>2</t></r>'
                )
        )
        expect(await valuesOf(file)).toEqual(['2022 national measles1 79.8'])
    })

    test('a formula that was never worked out is not an empty cell', async () => {
        const file = await workbook(
            [
                ['Year', 'ANC1', 'BCG'],
                [2022, 95, 77],
            ],
            (xml) => xml.replace('<v>77</v>', '<f>B2-1</f><v></v>')
        )
        expect((await imported(file)).errors).toEqual([
            expect.stringContaining('"=B2-1" in the column "BCG"'),
        ])
    })
})
