// The words of data items' names in English, French, Portuguese and Spanish, without accents, by what they
// mean. An entry is a regular expression for one whole word.

const MEANINGS = {
    anc: 'ancs? cpnr?s? cpnrc apn ante?natal\\w* prenat\\w+',
    pnc: 'pncs? cpons? cpp cppn post?nat\\w+ post?part\\w+ puerp\\w+',
    ipt: 'iptp? iptpsp tpi[gp]? tipg? sp fansidar sulfadox\\w* sulphadox\\w* intermit+ente?',
    bcg: 'bcg',
    dpt: 'dpt dtp dtc dt[aw]p dtca dtco?q? (dpt|dtp|dtc)(hep|hib|hb)\\w* pent penta pentav\\w* hexa hexaval\\w+',
    measles: 'meas[el]+s? rougeole sarampo sarampion',
    measlesVaccine:
        'mcv mrv? mmr var rro? ror vas vaspr vasr srp spr (anti)?rougeoleu\\w+ antisaramp\\w+',
    caesarean: 'c(ae|ea|e)[sz]ar\\w+ csections? lscs',
    delivery: 'deliver(y|ies|ed|ys)? accouche(ments?|es?|r)? partos?',
    birth: 'births? born naissances? nes? nascimentos? nascid[oa]s? nados? nacid[oa]s? nacimientos?',
    population:
        'pops? popn populations? populacao poblacion h?abitante?s inhabitants',

    live: 'live alive vivante?s? viv[oa]s?',
    facility:
        'facilit(y|ies) institu[ct]ion\\w+ etablissements? formations? structures? fosa fs hf us unidades? units? maternit\\w+ maternidades? phu',
    skilled:
        'skill(ed)? sba qualifi\\w+ calificad\\w+ trained formes? doctors? nurses? midwi[fv]es? medecins? infirmi\\w+ parteiras?',
    // "Accouchement assisté" had a skilled attendant, but an "assisted delivery" needed instruments.
    attended: 'assistee?s? assistid[oa]s',
    mode: 'normal\\w* normaux normais spontan\\w+ svd vaginal\\w* breech breach vacuum ventouse forceps assisted instrument\\w* destructive (eu|dys|dis)to[cs]\\w+ siege basse multiples? twins? gemel\\w+ single\\w* simples? elective emergency urgence',
    new: 'new newly nouvel\\w* nouveaux? nov[oa]s? nuev[oa]s? regist(rants?|ered|rations?) booking booked inscri\\w+ initial\\w*',
    early: 'early precoces? precoz',
    trimester: 'trim trimest\\w+',
    visit: 'visit\\w* contacts? contact?os? consult\\w* attendan(ces?|ts?) attendees checkups? controle?s? times fois vezes',
    dose: 'doses? dosis vacc?in(e?s?|as?) vacunas?',
    given: 'given adm admin administ\\w+ aplicad\\w+ vacc?ina\\w+ vaccinees? vacuna\\w+ imm?uni[sz]\\w+',
    pregnant:
        'pregnan(t|cy) pw enceintes? fe grossesse gravidas? gravidez gestantes? mg embarazadas?',
    woman: 'wom[ae]n mothers? maternal femmes? meres? mulher(es)? maes? mujeres',
    child: 'child(ren|hood)? infantile? infants? bab(y|ies) newborns? neonates? enfants? nourrissons? criancas? lactentes ninos?',
    received: 'receiv(ed|ing) recue?s? receb\\w+ recib\\w+',
    expected:
        'expected estimate[ds]? project(ed|ions?) targets? attendue?s? estimee?s? estimations? cibles? esperad[oa]s? estimad[oa]s? previst[oa]s? alvo',
    surviving: 'surv[iv]+ng survivors? survivants? sobreviv\\w+',
    total: 'totale?s? totais totaux all tous toutes tod[oa]s',

    male: 'males? boys? men garcons? hommes? masculin\\w* homens',
    female: 'females? girls? filles? fem[ei]nin\\w*',
    fixed: 'fix(ed|es?|[oa]s?) static',
    outreach: 'outreach\\w* avance?e?s? avancad[oa]s?',
    mobile: 'mobiles? move(l|is) brigadas?',
    group: 'adolescent\\w* teen\\w* youths? jeunes urba[ni]\\w* rural\\w* private prive\\w* refugee?s? refugie\\w* idps? schools? hospitals? hopita\\w+ catchup rattrap\\w+ late hors outside fora',

    rate: 'coverage cov couv couverture cobertura rates? taux tx taxa tasa ratio prop proportion proporcao percent\\w* pourcentage porcenta\\w+ pct dropouts? drop abandon\\w* growth croissance accroissement crescimento density densite average moyenne completeness completude',
    stock: 'stock\\w* estoque ruptures? r[ou]p?tura balance solde saldo wast\\w+ pertes? perdue?s? perdas? vials? flacons? frascos? ampoules? discard\\w+ expir\\w+ perime\\w+ opened ouverte?s? abert[oa]s? used usage utilise\\w* usad[oa]s utilizad[oa]s consum\\w+ consomm\\w+ issued dispensed ordered command\\w+ quantit\\w+ quantidade qty qte dilu[ae]nte?s? solvants? syringes? seringu?[ea]s? kits? damaged vvm frozen disponib\\w+ availab\\w+ supplied entrees? sorties? beds? lits? rooms? salles? fees? costs? cout',
    other: `hiv vih syphilis sifilis test\\w* screen\\w* depist\\w+ positi\\w+ negati\\w+ ana?emi\\w+ hb ha?emoglob\\w+ ll?it?ns? itns? nets? milda? mii moustiq\\w+ redes? remtild
        iron fer ferro ifa foli[cq]\\w* folate vit vitamin\\w* deworm\\w* deparasit\\w+ [am][le]bendazole art arv tarv partners? partenaires? parceiros? spouses? conjoints?
        deaths? died dead deces decede\\w* obitos? mortes? morts? mortos? mortal\\w+ mortin\\w+ still\\w* macer\\w+ abort\\w+ avort\\w+ aefi mapi adverse
        campaigns? campagnes? campanhas? sias? avs not non nao sans sem without un(skilled|trained|vaccinated|immuni[sz]ed) missed default\\w+ zero tbas? tradi[ct]ion\\w+ matrones?
        refer\\w+ evacu\\w+ low lbw faible baixo weigh\\w* poids peso preterm premat\\w+ complica\\w+ asphyx\\w+ asfix\\w+ defects? malform\\w+ infect\\w+ sepsis
        revisits? reattend\\w+ repeat subsequent anciens anciennes seguintes tb isoniazid\\w* inh hp ipti nutrition\\w* malnutri\\w+ muac breastf\\w+ allait\\w+ aleit\\w+
        counsel\\w+ conseil\\w* aconselh\\w+ contracep\\w+ iucd iud diu implants? ox[yi]toc\\w+ ocytoc\\w+ uteroton\\w+ misoprostol partogra\\w+ gatpa amtsl certifi\\w+ notifi\\w+ declar\\w+
        opv vpo vap pcv pneumo\\w* rota\\w* hpv td tt vat
        date comments? narrative remarks? methods? status previous history reasons? plans? discharg\\w+ arrival`,
    home: 'homes? domicile domicili\\w+ communit\\w+ communaut\\w+ comuni[dt]\\w+ bba',
    illness:
        'cases? cas casos? suspect\\w* suspeit\\w+ confirm\\w+ idsr outbreaks? opd ipd admissions?',
    booster: 'boosters? rappel reforco refuerzo',
    // A programme that counts its own clients again.
    programme:
        'pmtct emtct ptme etme ptv mal malaria palu paludisme pnlp nut fp pf weekly hebdo\\w* old ancien(ne)? obsolete deprecated delete[d]?',
    // What a pentavalent vaccine holds besides.
    antigen: 'diph?th?eri\\w+ pertussis hep\\w* hib hbv vhb ipv vpi polio b h',

    idle: `a an the of in into on by for from with and or to at who whom that which have has had were was are is their during within after before per plus more least above only any this out time place mode
        de du des d la le les l en dans par pour un une au aux ayant avec et ou qui ont ete sur lors cours apres pendant moins leur suivant
        da do dos das em na nas no nos com por para pel[oa]s? e o os as que ao mais apos ate foram el los las del con y
        number num nb nbre nbr nombre numero n nr count sum data value annual\\w* annuel\\w* anual yearly monthly month mois mensuel\\w* year period\\w* report\\w* rapport form rev revised revision version
        giving gave provided done made performed conducted realis\\w+ realiz\\w+ effectue\\w* faite?s? fizeram feit[oa]s benefici\\w+ enregistr\\w+ regist[r]?ad[oa]s recorded
        attend(ed|ing)? atendid[oa]s seen vue?s? venue?s? came coming making complet\\w+ start\\w* inici\\w+ got
        clients? clientes? patients? persons? people personnes? pessoas utentes care soins cuidados atencion atencao services? clinics? health sante saude salud sanit\\w+ centres? centers?
        personnel providers? prestataires? staff workers? professionals? profission\\w+ pessoal agents?
        ages? aged agee?s? idade gesta[ct]ion\\w* ga duration amenorrhee sex sexe sexo gender dis disaggregated aggregated outcome strateg\\w+ estrategia routine rotina posto?
        standards? protocol\\w* norme?s? program\\w* tab(let)?s? comprimes? focused recentree?s? sections? operations? rubell?a rubeole rubeola rubeoleux mumps anti contre contra against containing conjugate
        preventi\\w+ presumptive treatment therapy traitement tratamento p[yi]rimet\\w*
        catchment area aire district census recensement general\\w* gen geral resident\\w*
        epi pev pav mat moh hmis nhmis snis sis mch mnch rmnch rmncah rch rh smi sr srmni imm`,
}

export type Meaning = keyof typeof MEANINGS

const patternOf = (words: string): string => words.trim().split(/\s+/).join('|')

/** Finds a word with one of the meanings in a text, even where it touches a number. */
export const anyWordOf = (meanings: Meaning[]): RegExp =>
    new RegExp(
        `(?<![a-z])(?:${meanings.map((meaning) => patternOf(MEANINGS[meaning])).join('|')})(?![a-z])`
    )

const PATTERNS = Object.entries(MEANINGS).map(
    ([meaning, words]) =>
        [meaning as Meaning, new RegExp(`^(?:${patternOf(words)})$`)] as const
)

const known = new Map<string, Meaning | null>()

/** The first meaning that has the word. */
export const meaningOfWord = (word: string): Meaning | null => {
    if (!known.has(word)) {
        const found = PATTERNS.find(([, pattern]) => pattern.test(word))
        known.set(word, found?.[0] ?? null)
    }
    return known.get(word) ?? null
}

const byNumber = (lists: string[]): Map<string, number> =>
    new Map(
        lists.flatMap((words, index) =>
            words.split(' ').map((word) => [word, index + 1] as const)
        )
    )

export const ORDINALS = byNumber([
    'first premier premiere premieres primeira primeiras primeiro primera primer',
    'second seconde deuxieme segunda segundo',
    'third troisieme terceira terceiro tercera tercer',
    'fourth forth quatrieme quarta quartas quarto cuarta',
    'fifth cinquieme quinta',
    'sixth sixieme sexta',
    'seventh septieme setima',
    'eighth huitieme oitava octava',
])

export const CARDINALS = byNumber([
    'one once i uma',
    'two twice ii deux duas dois',
    'three iii trois tres',
    'four iv quatre quatro cuatro',
    'five cinq cinco',
    'six seis',
    'seven sept sete',
    'eight huit oito ocho',
])
