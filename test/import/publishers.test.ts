// Invented figures, under headers that a model wrote in the manner of each publisher.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import writeXlsxFile from 'write-excel-file/universal'
import { imported, unitsOf } from '../support/imported'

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

describe('what is not the whole of our area is never taken for it', () => {
    test.each([
        [
            'a header over the middle of its columns',
            'Table 1 2022\n,,DPT 1,,,DPT 3,\nArea,Either,Card,Recall,Either,Card,Recall\nOrsa,93,71,22,82,64,18',
            /not clear which columns/,
        ],
        [
            'the card alone',
            'Area,Year,DPT 1\n,,Card\nOrsa,2022,71',
            /no indicator of the table was recognised/,
        ],
        [
            'one sex over all columns',
            'Sex,Male,Male\nArea,BCG 2022,DPT1 2022\nOrsa,90,91',
            /no indicator/,
        ],
        [
            'one name over several columns',
            'Area,Year,DPT 1,,\nOrsa,2022,71,22,93',
            /different figures for "DPT 1"/,
        ],
        [
            'labels under the first figures',
            'Area,Year,DPT 1\nOrsa,2022,93\nSource,,Card\nNdole,2022,71',
            /^Row 3\. .*labels where figures belong/,
        ],
        [
            'one age group of the UN',
            'Time,Location,LocID,AgeGrp,PopTotal\n2022,Velmora,901,0-4,1500.5',
            /No value/,
        ],
        [
            'one stratum beside a country',
            'Country,Indicator,Year,Stratifier,Value\nVelmora,BCG,2022,Nomads,80',
            /No value/,
        ],
        [
            'a number of deaths',
            'Indicator,Year,Unit,Value\nNeonatal mortality,2022,Number of deaths,120',
            /No value/,
        ],
        [
            'older children',
            ',Children age 24-35 months,\nYear,BCG,DPT1\n2022,90,91',
            /no indicator/,
        ],
        [
            'one quintile, under a header that we do not know',
            'Strate,District,Year,ANC1\nPoorest,Orsa,2022,80',
            /No value/,
        ],
        ['a code for one sex', 'Sex,Year,BCG\n1,2022,80', /No value/],
        [
            'urban parts of districts',
            'District,Area,Year,ANC1\nOrsa,Urban,2022,99',
            /No value/,
        ],
        [
            'a people with the name of a district',
            'Characteristic,ANC1 2022\nEthnicity,\nOrsa,80',
            /No value can be/,
        ],
        [
            'women of 15 to 49',
            'Year,Population 15-49\n2022,3000000',
            /no indicator/,
        ],
        [
            'one age group',
            'Indicator,Age,Year,Value\nPopulation,15-49,2022,3000000',
            /No value/,
        ],
        [
            'adolescents',
            'Indicator,Year,Value\nAntenatal care 4+ visits - percentage of adolescent girls aged 15-19 years,2022,50',
            /no indicator/,
        ],
        [
            'routine figures',
            'Indicator,Year,Value,Data source\nInstitutional deliveries,2022,70,DHIS2',
            /No value/,
        ],
        [
            "a region's own table",
            'Table B.5 Sampling errors: Ambere sample 2022\nVariable,Value\nBCG,96.8',
            /No value can be/,
        ],
        [
            'a file about another country',
            'Country,Characteristic,Year,ANC1\nLiberia,Total,2022,98',
            /about "Liberia"/,
        ],
        [
            'a country with the name of a region',
            'Country,Year,NMR\nTarvin,2022,61',
            /about "Tarvin"/,
        ],
        [
            'countries that are not ours',
            'Location,Year,NMR\nMali,2022,33\nChad,2022,31\nTarvin,2022,61',
            /None of the countries/,
        ],
    ])('%s', async (_, text, cause) => {
        expect((await imported(text)).errors).toEqual([
            expect.stringMatching(cause),
        ])
    })

    test('a second table on the sheet is not read under the header of the first', async () => {
        const { values, notes } = await imported(
            'Area,ANC1 2022\nOrsa,92\n\nArea,BCG 2022\nNdole,80'
        )
        expect(values).toEqual(['2022 Orsa anc1 92'])
        expect(notes).toMatch(/Row 5\. These figures lie outside the table/)
    })

    test('columns that are passed over are listed, with or without a header', async () => {
        const { notes } = await imported(
            'Area,Year,,ANC1,BCG SE,Remark\nOrsa,2022,7,92,1.5,late'
        )
        expect(notes).toBe(
            'Nothing is read from "column C", "BCG SE" and "Remark".'
        )
    })

    test('a title that may narrow the whole table is pointed out', async () => {
        const { notes } = await imported(
            'Table 9 Vaccination of girls 2022\nArea,BCG\nOrsa,80'
        )
        expect(notes).toContain('The title says "girls"')
    })

    test('#N/A is no value, and is listed', async () => {
        const { values, notes } = await imported('Year,ANC1,BCG\n2022,95,#N/A')
        expect(values).toEqual(['2022 national anc1 95'])
        expect(notes).toContain('Row 2. "#N/A" in the column "BCG"')
    })
})

describe('countries', () => {
    const file = `Country Name,Country Code,Indicator Name,Indicator Code,2022
"Congo, République du",COG,"Taux de mortalité, nouveau-nés",SH.DYN.NMRT,18
"Congo, République démocratique du",COD,"Taux de mortalité, nouveau-nés",SH.DYN.NMRT,26
Niger,NER,"Taux de mortalité, nouveau-nés",SH.DYN.NMRT,34
Nigéria,NGA,"Taux de mortalité, nouveau-nés",SH.DYN.NMRT,35
Guinée-Bissau,GNB,"Taux de mortalité, nouveau-nés",SH.DYN.NMRT,33
Éthiopie,ETH,"Taux de mortalité, nouveau-nés",SH.DYN.NMRT,28
Mozambique,MOZ,"Taux de mortalité, nouveau-nés",SH.DYN.NMRT,27`

    test.each([
        ['RDC', 0.026],
        ['Democratic Republic of the Congo', 0.026],
        ['République du Congo', 0.018],
        ['Federal Republic of Nigeria', 0.035],
        ['República de Moçambique', 0.027],
        ['Federal Democratic Republic of Ethiopia', 0.028],
        ['MOH - Guiné-Bissau', 0.033],
    ])('%s is found in a file in another language', async (name, rate) => {
        const units = unitsOf(name, { Niger: [] })
        expect((await imported(file, { units })).rates).toEqual([
            `always national neonatalMortality ${rate}`,
        ])
    })

    test('one that is not recognised is chosen, and remembered', async () => {
        const units = unitsOf('Ministry of Health', { Niger: [] })
        expect((await imported(file, { units })).errors).toHaveLength(1)
        const { settings } = await imported(file, {
            units,
            corrections: { country: 'Nigéria' },
        })
        expect((await imported(file, { units, settings })).rates).toEqual([
            'always national neonatalMortality 0.035',
        ])
    })
})

describe('estimates', () => {
    test('the workbook of World Population Prospects, with its row of topics', async () => {
        const { settings } = await imported(`;;;;Population;;Fertility;Mortality
Index;Variant;Region, subregion, country or area *;Year;Total Population, as of 1 July (thousands);Male Population, as of 1 July (thousands);Births (thousands);Crude Death Rate (deaths per 1,000 population)
1;Estimates;Tarvin;2022;2 000.5;1 000.1;50.1;9
2;Estimates;Velmora;2022;12 345.678;6 100.0;345.678;7.5`)
        expect(settings.unEstimates).toEqual([
            {
                year: 2022,
                totalPopulation: 12345678,
                liveBirths: 345678,
                crudeDeathRate: 7.5,
            },
        ])
    })

    test("the World Bank's DataBank", async () => {
        const { settings } =
            await imported(`Series Name,Series Code,Country Name,Country Code,2021 [YR2021],2022 [YR2022]
"População, total",SP.POP.TOTL,Velmora,VEL,..,12345678
Data from database: World Development Indicators,,,,,`)
        expect(settings.unEstimates).toEqual([
            { year: 2022, totalPopulation: 12345678 },
        ])
    })

    test("IGME's own estimate among its surveys, sexes and quintiles", async () => {
        const { rates } =
            await imported(`Geographic area,Indicator,Sex,Wealth Quintile,Series Name,TIME_PERIOD,OBS_VALUE
Velmora,Neonatal mortality rate,Total,Total,Demographic and Health Survey 2022 (Direct),2022-06,22
Velmora,Neonatal mortality rate,Female,Total,UN IGME estimate,2022-06,21
Velmora,Neonatal mortality rate,Total,Lowest,UN IGME estimate,2022-06,30
Velmora,Neonatal mortality rate,Total,Total,UN IGME estimate,2022-06,24`)
        expect(rates).toEqual(['always national neonatalMortality 0.024'])
    })

    test('SDMX, in thousands and for women', async () => {
        const { settings, values } =
            await imported(`REF_AREA,INDICATOR,SEX,AGE,TIME_PERIOD,OBS_VALUE,UNIT_MULTIPLIER:Unit multiplier
VEL: Velmora,DM_POP_TOT: Total population,_T: Total,_T: Total,2022,12345.678,3: Thousands
VEL: Velmora,DM_POP_TOT: Total population,F: Female,_T: Total,2022,6245.678,3: Thousands
VEL: Velmora,MNCH_ANC1: Soins prénatals,F: Female,Y15T19: 15 to 19 years old,2022,90.5,0: Units
VEL: Velmora,MNCH_ANC1: Soins prénatals,F: Female,Y15T49: 15 to 49 years old,2022,96.4,0: Units`)
        expect(settings.unEstimates).toEqual([
            { year: 2022, totalPopulation: 12345678 },
        ])
        expect(values).toEqual(['2022 national anc1 96.4'])
    })

    test.each([
        [
            "WHO's portal",
            `GROUP,CODE,NAME,YEAR,ANTIGEN,COVERAGE_CATEGORY,DOSES,COVERAGE
COUNTRIES,VEL,Velmora,2022,DTPCV3,ADMIN,300000,104
COUNTRIES,VEL,Velmora,2022,DTPCV3,OFFICIAL,,90
COUNTRIES,VEL,Velmora,2022,DTPCV3,WUENIC,,81`,
        ],
        [
            'the World Bank',
            'Country Name,Indicator Name,Indicator Code,2022\nVelmora,"Immunization, DPT (% of children ages 12-23 months)",SH.IMM.IDPT,81',
        ],
        [
            'SDMX',
            'REF_AREA,INDICATOR,TIME_PERIOD,OBS_VALUE\nVEL: Velmora,IM_DTP3: Percentage of surviving infants,2022,81',
        ],
        ['Countdown', 'iso,year,cov_penta3_wuenic\nVEL,2022,81'],
        [
            'a title in French',
            'Estimations OMS/UNICEF de la couverture\nAnnée;DTC3\n2022;81',
        ],
    ])('WUENIC from %s is a reference and no survey', async (_, text) => {
        expect((await imported(text)).settings).toMatchObject({
            surveys: [],
            wuenic: [{ indicator: 'penta3', year: 2022, percent: 81 }],
        })
    })

    test('a survey and WUENIC side by side each go to their place', async () => {
        const { values, settings } = await imported(
            'DHS against WUENIC\nIndicator,Year,DHS,WUENIC,Admin\nDTP3,2022,82.5,81,99'
        )
        expect(values).toEqual(['2022 national penta3 82.5'])
        expect(settings.wuenic).toEqual([
            { indicator: 'penta3', year: 2022, percent: 81 },
        ])
    })
})
