// The codes of the World Bank, UNICEF, WHO, the DHS and Countdown, which are the same in every language.

const CODES: Record<string, string> = {
    anc1: 'SH.STA.ANVC.ZS MNCH_ANC1 RH_ANCP_W_SKP',
    anc4: 'SH.STA.ANV4.ZS MNCH_ANC4 RH_ANCN_W_N4P',
    instdeliveries: 'MNCH_INSTDEL RH_DELP_C_DHF',
    csection: 'MNCH_CSEC RH_DELA_C_CSC',
    sba: 'SH.STA.BRTC.ZS MNCH_SAB RH_DELA_C_SKP',
    bcg: 'SH.IMM.IBCG IM_BCG CH_VACC_C_BCG',
    penta1: 'IM_DTP1 DTPCV1 CH_VACC_C_DP1',
    penta3: 'SH.IMM.IDPT IM_DTP3 DTPCV3 CH_VACC_C_DP3 vdpt',
    measles1: 'SH.IMM.MEAS IM_MCV1 CH_VACC_C_MSL vmsl',
    measles2: 'SH.IMM.MEA2 IM_MCV2',
    'rate.stillbirths': 'CME_SBR',
    'rate.neonatalMortality': 'SH.DYN.NMRT CME_MRM0 CM_ECMR_C_NNR',
    'rate.postNeonatalMortality': 'CM_ECMR_C_PNR',
    'rate.infantMortality': 'SP.DYN.IMRT.IN CME_MRY0 CM_ECMR_C_IMR',
    'un.totalPopulation': 'SP.POP.TOTL DM_POP_TOT',
    'un.liveBirths': 'DM_BRTS',
    'un.crudeBirthRate': 'SP.DYN.CBRT.IN',
    'un.crudeDeathRate': 'SP.DYN.CDRT.IN',
    'un.growthPercent': 'SP.POP.GROW DM_POP_GRT',
}

export const MEASURE_BY_CODE = new Map(
    Object.entries(CODES).flatMap(([measure, codes]) =>
        codes.split(' ').map((code) => [code, measure] as const)
    )
)

/** The World Bank and UNICEF republish WUENIC under these codes, and the World Bank and WHO under these names. */
export const isWuenicSeries = (code: string, name: string): boolean =>
    /^(SH\.IMM\.|IM_)/.test(code) ||
    /^(Immunization|Vaccination), .*\(% (of|des) /.test(name) ||
    /immunization coverage (among 1-year-olds|by the nationally)/.test(name)

/** SDMX writes "KEN: Kenya" in a cell, and "REF_AREA:Geographic area" in a header. */
export const splitCode = (text: string): { code: string; name: string } => {
    const [, code = '', name = text] =
        /^([A-Z\d_][A-Z\d_.-]*): ?(\S.*)$/.exec(text) ?? []
    return { code, name }
}
