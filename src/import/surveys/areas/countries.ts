// Countries by their names in the app's languages, which the browser knows, and by their ISO 3166 codes.
import { fold } from '../../../language/fold'
import { withoutOffice } from './area-names'

// Each three-letter code, then its two-letter one.
const CODES =
    `ABWAW AFGAF AGOAO AIAAI ALAAX ALBAL ANDAD AREAE ARGAR ARMAM ASMAS ATAAQ ATFTF ATGAG AUSAU AUTAT AZEAZ BDIBI
    BELBE BENBJ BESBQ BFABF BGDBD BGRBG BHRBH BHSBS BIHBA BLMBL BLRBY BLZBZ BMUBM BOLBO BRABR BRBBB BRNBN BTNBT
    BVTBV BWABW CAFCF CANCA CCKCC CHECH CHLCL CHNCN CIVCI CMRCM CODCD COGCG COKCK COLCO COMKM CPVCV CRICR CUBCU
    CUWCW CXRCX CYMKY CYPCY CZECZ DEUDE DJIDJ DMADM DNKDK DOMDO DZADZ ECUEC EGYEG ERIER ESHEH ESPES ESTEE ETHET
    FINFI FJIFJ FLKFK FRAFR FROFO FSMFM GABGA GBRGB GEOGE GGYGG GHAGH GIBGI GINGN GLPGP GMBGM GNBGW GNQGQ GRCGR
    GRDGD GRLGL GTMGT GUFGF GUMGU GUYGY HKGHK HMDHM HNDHN HRVHR HTIHT HUNHU IDNID IMNIM INDIN IOTIO IRLIE IRNIR
    IRQIQ ISLIS ISRIL ITAIT JAMJM JEYJE JORJO JPNJP KAZKZ KENKE KGZKG KHMKH KIRKI KNAKN KORKR KWTKW LAOLA LBNLB
    LBRLR LBYLY LCALC LIELI LKALK LSOLS LTULT LUXLU LVALV MACMO MAFMF MARMA MCOMC MDAMD MDGMG MDVMV MEXMX MHLMH
    MKDMK MLIML MLTMT MMRMM MNEME MNGMN MNPMP MOZMZ MRTMR MSRMS MTQMQ MUSMU MWIMW MYSMY MYTYT NAMNA NCLNC NERNE
    NFKNF NGANG NICNI NIUNU NLDNL NORNO NPLNP NRUNR NZLNZ OMNOM PAKPK PANPA PCNPN PERPE PHLPH PLWPW PNGPG POLPL
    PRIPR PRKKP PRTPT PRYPY PSEPS PYFPF QATQA REURE ROURO RUSRU RWARW SAUSA SDNSD SENSN SGPSG SGSGS SHNSH SJMSJ
    SLBSB SLESL SLVSV SMRSM SOMSO SPMPM SRBRS SSDSS STPST SURSR SVKSK SVNSI SWESE SWZSZ SXMSX SYCSC SYRSY TCATC
    TCDTD TGOTG THATH TJKTJ TKLTK TKMTM TLSTL TONTO TTOTT TUNTN TURTR TUVTV TWNTW TZATZ UGAUG UKRUA UMIUM URYUY
    USAUS UZBUZ VATVA VCTVC VENVE VGBVG VIRVI VNMVN VUTVU WLFWF WSMWS YEMYE ZAFZA ZMBZM ZWEZW`.split(
        /\s+/
    )

const LANGUAGES = ['en', 'fr', 'pt-PT', 'pt-BR', 'es']

// Where the UN, the World Bank or the DHS differ from the browser by more than the form of state.
const OTHER_NAMES: Record<string, string> = {
    CD: 'congo democratic,congo democratique,congo democratica,congo dem,dr congo,rd congo,drc,rdc',
    CG: 'congo',
    CI: 'cote divoire,ivory coast',
    CV: 'cabo verde',
    KG: 'kyrgyz',
    LA: 'lao pdr,lao democratic',
    MM: 'myanmar',
    PS: 'palestine,west bank and gaza',
    SY: 'syrian',
    SZ: 'eswatini,swaziland',
    TL: 'timor leste',
    TR: 'turkey,turkiye',
    VN: 'viet nam',
}

const FORM_OF_STATE =
    /\b(the|of|and|et|e|de|du|da|do|la|le|rep|republic|republique|republica|federal|federale|islamic|islamique|arab|arabe|peoples|plurinational|bolivarian|rb|state|kingdom|royaume|government|gouvernement|governo)\b|\b(united|unie|unida)(?= (rep|of|de|da)\w*\b)/g

const coreOf = (name: string): string =>
    withoutOffice(fold(name))
        .replace(FORM_OF_STATE, ' ')
        .split(' ')
        .filter(Boolean)
        .sort()
        .join('')

let known: Map<string, string> | undefined

const knownNames = (): Map<string, string> => {
    const names = new Map<string, string>()
    const languages = LANGUAGES.map(
        (language) => new Intl.DisplayNames(language, { type: 'region' })
    )
    for (const code of CODES.map((pair) => pair.slice(3))) {
        for (const name of [
            ...languages.map((language) => language.of(code) ?? ''),
            ...(OTHER_NAMES[code]?.split(',') ?? []),
        ]) {
            names.set(coreOf(name), code)
        }
    }
    return names
}

/** The two-letter code of the country that a name or a three-letter code stands for. */
export const countryOf = (name: string): string | null => {
    known ??= knownNames()
    const coded = /^[A-Z]{3}$/.test(name)
        ? CODES.find((pair) => pair.startsWith(name))
        : undefined
    // "Democratic" tells the two Congos apart, and is a mere form of state elsewhere.
    const shorter = coreOf(fold(name).replace(/\bdemocrati\w+/, ''))
    return (
        coded?.slice(3) ??
        known.get(coreOf(name) || name) ??
        (shorter === 'congo' ? null : known.get(shorter || name)) ??
        null
    )
}
