// Figures of another country or of a part of the population, and estimates that are no survey. All are invented.
import { imported, unitsOf } from '../support/imported'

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
