# Czech, written by a language model and not reviewed by a native speaker.
format: 1

translations:
  cs:
    at.what the case gives: podle zadání
    at.the limit at solid length bounds any static stress: mez při dosednutí závitů omezuje každé statické napětí
    label.straight: přímá
    label.curve: oblouk
    label.own: vlastní
    label.load: zatížení
    label.route: trať
    label.fixed_free: vetknutý a volný
    label.pinned_pinned: oba kloubové
    label.fixed_swaying: vetknutý a příčně posuvný
    label.fixed_pinned: vetknutý a kloubový
    label.fixed_fixed: oba vetknuté
    a_spring: Zadání nemá blok spring
    load_table: Zatížení
    fatigue_table: Korigovaná napětí
    listed_load: Zadaná zatížení
    F_listed: Síla při zatížení
    L_listed: Délka při zatížení
    L_free: Zadaná volná délka
    L_1: Délka při prvním zatížení
    F_stop: Síla na narážce
    seating: Uložení konců
    s_Q: Příčná výchylka
    k_dyn: Dynamická přirážka
    N: Počet cyklů
    full_stroke: Pružina cykluje i mezi nejnižším a nejvyšším zatížením
    peened: Drát je kuličkovaný (a tyč vinutá za tepla broušená)
    d_tol: Horní úchylka průměru drátu
    D_space: Průměr zástavbového prostoru
    rho: Hustota drátu
    R_m_own: Pevnost drátu v tahu
    tau_c_own: Vlastní mez napětí při dosednutí závitů
    tau_0_own: Vlastní Goodmanova čára při nulovém dolním napětí
    tau_top_own: Vodorovná část vlastní Goodmanovy čáry
    tau_knee_own: Dolní napětí ve zlomu vlastní Goodmanovy čáry
    load: Zatížení
    dynamic: Pružina je zatížena dynamicky
    F_1: Síla prvního zatížení
    L0: Volná délka
    F: Síla pružiny
    s: Stlačení
    L: Délka při zatížení
    F_n: Nejvyšší síla
    s_n: Největší stlačení
    L_min: Nejkratší délka v provozu
    n_t: Celkový počet závitů
    L_c: Délka při dosednutí závitů
    S_a: Nejmenší součet mezer
    L_n: Nejmenší dovolená délka
    s_c: Stlačení do dosednutí závitů
    m_pitch: Rozteč závitů
    D_e: Vnější průměr při dosednutí závitů
    f_e: Vlastní frekvence pružiny
    some_load: Pružina nemá žádné zatížení
    swing_keeps_contact: Při dynamické přirážce nad 1 by pružina odlehla od sedla
    shortest_length: Mezery mezi závity
    outer_diameter: Prostor pro pružinu
    stop_not_given: Stlačení na narážku (chybí spring.stop_force i spring.stop_length)
    space_not_given: Prostor pro pružinu (chybí spring.max_outer_diameter)
    w: Poměr vinutí
    k: Korekční součinitel napětí
    gamma: Poměr modulů
    lam: Štíhlostní poměr
    tau: Smykové napětí
    tau_c: Smykové napětí při dosednutí závitů
    xi: Poměrné stlačení
    A: Pomocná odmocnina příčné tuhosti
    R_Q: Příčná tuhost
    F_Q: Příčná síla
    tau_max: Smykové napětí s příčnou výchylkou
    M_tip: Moment, který konec překlápí
    M_hold: Moment, který konec přitlačuje
    solid_stress: Napětí při dosednutí závitů
    lateral_stress: Napětí s příčnou výchylkou
    ends_seated: Konce zůstávají v sedlech
    seatings: Součinitel uložení
    lam_K: Účinná štíhlost
    radicand: Výraz pod odmocninou ve vzorci pro vzpěr
    can_buckle: Pružina je tak štíhlá, že může vybočit
    xi_K: Poměrné stlačení při vybočení
    s_K: Stlačení při vybočení
    buckling: Vzpěr
    hot_solid_limits: Dovolené napětí při dosednutí závitů, vinutí za tepla
    wire_strengths: Pevnost patentovaného drátu v tahu
    hot_goodman: Goodmanova čára, vinutí za tepla, broušeno a kuličkováno
    cold_goodman: Goodmanova čára, vinutí za studena z drátu SH nebo DH, pro 10⁷ cyklů
    R_m: Pevnost drátu v tahu
    tau_c_max: Dovolené napětí při dosednutí závitů
    line: Použitá Goodmanova čára
    N_line: Počet cyklů čáry pro vinutí za tepla
    tau_0: Goodmanova čára při nulovém dolním napětí
    tau_top: Vodorovná část Goodmanovy čáry
    tau_knee: Dolní napětí ve zlomu Goodmanovy čáry
    route: Trať
    on_route: Trať se posuzuje
    tau_km: Korigované střední napětí
    tau_ko: Korigované horní napětí
    tau_ku: Korigované dolní napětí
    goodman: Horní napětí na Goodmanově čáře
    auxiliary_root: Pomocná odmocnina při poměrném stlačení
    transverse_rate: Příčná tuhost při poměrném stlačení
    tau_kO: Dovolené horní napětí
    tau_high: Nejvyšší korigované napětí zdvihu
    tau_low: Nejnižší korigované napětí zdvihu
    tau_high_max: Dovolené horní napětí zdvihu
    fatigue: Únava při každém zatížení
    stroke_fatigue: Únava v celém zdvihu
    static_spring: Únava, protože se předpokládá statické zatížení pružiny
    stroke_not_cycled: Únava v celém zdvihu od nejnižšího po nejvyšší zatížení
    tau_from: Začátek stupnice napětí
    tau_lower: Dolní napětí
    tau_upper: Goodmanova čára
    tau_middle: Střední napětí
    lam_from: Nejmenší štíhlost, při níž může pružina vybočit
    lam_until: Konec stupnice štíhlosti
    xi_n: Největší poměrné stlačení
    goodman_diagram: Goodmanův diagram
    smith_diagram: Smithův diagram
    buckling_chart: Diagram vzpěrné stability
    A_highest: Pomocná odmocnina příčné tuhosti při největší síle
    F_Q_highest: Příčná síla při největší síle
    tau_highest: Smykové napětí s příčnou výchylkou při největší síle
    highest_is_beyond_loads: Zda je pružina příčně vychýlena při síle větší než všechna její zatížení
    lateral_stress_at_highest: Napětí s příčnou výchylkou při největší síle
    ends_seated_at_highest: Konce zůstávají dosedlé při největší síle
    enough_coils: Vzorce vyžadují nejméně 2 činné závity, u pružin vinutých za tepla 3; změňte spring.active_coils
    index_in_range: Průměr závitů musí být 4 až 20 průměrů drátu, u pružin vinutých za tepla 3 až 12; změňte jeden z nich
    stop_beyond_loads: Zatížení je větší než síla na dorazu; opravte spring.stop_force či spring.stop_length, nebo údaj odstraňte
    wire_suits_forming: Tento drát se vine za studena; opravte spring.forming nebo spring.material
    strength_sets_the_limit: spring.solid_stress_limit je vyšší, než dovoluje spring.tensile_strength; jednu z hodnot odstraňte
    loads_work_the_spring: Největší zatížení využívá méně než desetinu zdvihu pružiny
    loads_are_alike: Zatížení je menší než padesátina největšího; zkontrolujte u obou jednotku a desetinnou čárku
    loads_come_near_the_stop: Síla na dorazu je více než dvojnásobkem největšího zatížení, takže v kontrole únavy může chybět ložený stav
    swing_not_below_suspension: Dynamická přirážka je nižší, než vychází z vypružení; pro použití té vypočtené ji vynechte
    sway_not_below_suspension: Příčná výchylka je menší, než vychází z vypružení; pro použití té vypočtené ji vynechte
    own_strength_near_table: Pevnost v tahu je o více než 15 % vyšší než u této třídy drátu
    own_limit_near_table: Dovolené napětí při dosednutí je o více než 15 % vyšší než tabulkové pro tento drát
    own_line_near_table: Goodmanova čára leží o více než 15 % výše než tabulková pro kuličkovaný drát tohoto průměru
    limits_of_the_case: Vlastní pevnost nebo meze nahrazují tabulkové hodnoty
    duty_of_the_case: Vlastní hodnoty nahrazují hodnoty vypočtené z vypružení
    cycles_have_an_amplitude: V těchto cyklech nic nekmitá; zadejte spring.dynamic_factor, nebo odstraňte spring.full_stroke
    first_load_is_lowest: Montážní délka patří k prvnímu zatížení, které není nejmenší; uveďte nejmenší jako první
    steel_is_taken_on_trust: Zda je spring.material zušlechtěná pružinová ocel, pro kterou jedinou meze platí
    one_spring: Sadu pružin nebo pružinu na podložce posuzuje norma spring-nest
    force_at: Zatížení při dané délce
    length_at: Délka při daném zatížení
    force_on_spring: Podíl pružiny na zatížení
    P: Celé zatížení
    loose: Pružina se nedotýká horního sedla
    L_stop: Délka na narážce
    own_line: Zadání má vlastní Goodmanovu čáru
    any_own_line: Některá pružina má vlastní Goodmanovu čáru
    has_duties: Zadání uvádí provozní režimy
    swings: Každé zatížení kmitá o dynamickou přirážku
    has_stop: Je zadána narážka
    P_stop: Zatížení na narážce
    P_max: Nejvyšší zatížení
    P_peak: Nejvyšší zatížení včetně kmitu
    s_max: Stlačení při nejvyšším zatížení
    D_i: Vnitřní průměr pružiny
    m_spring: Hmotnost pružiny před broušením konců
    torsion: Smykové napětí při dané síle
    sideways_stress: Smykové napětí při dané osové a příčné síle
    R_Q_highest: Příčná tuhost při největší síle
    F_peak: Síla na vrcholu kmitu
    xi_peak: Poměrné stlačení na vrcholu kmitu
    peak_is_shown: Kmit končí před narážkou a pružina má ještě příčnou tuhost
    R_Q_peak: Příčná tuhost na vrcholu kmitu
    F_Q_peak: Příčná síla na vrcholu kmitu
    thin_wire: Pevnost patentovaného drátu pod 1 mm jako přímka v logaritmu průměru
    R_m_grade: Pevnost této jakosti drátu v tahu
    line_kind: Druh Goodmanovy čáry pro tento drát a povrch
    long_life_line: Horní napětí na Goodmanově čáře pro nejvíce cyklů
    tau_long_0: Počátek čáry pro nejvíce cyklů
    tau_long_top: Vodorovná část čáry pro nejvíce cyklů
    tau_long_knee: Zlom čáry pro nejvíce cyklů
    short_life: Samotné spring.cycles by vedlo na čáru pro 10⁵ cyklů
    tau_long_upper: Goodmanova čára pro 2·10⁶ cyklů
    tau_long_middle: Střední napětí
    both_lines: Některá zatížení se posuzují podle čáry pro 2·10⁶ cyklů, ačkoli spring.cycles je nejvýše 10⁵
    worst_spring: Největší hodnota ze všech pružin
    on_lighter_bogie: Zatížení patří pružině v méně zatíženém podvozku
    hot_cycles: Počet cyklů čáry pro vinutí za tepla, která pokrývá daný počet
    intercept_of: Počátek Goodmanovy čáry
    plateau_of: Vodorovná část dané Goodmanovy čáry
    knee_of: Zlom Goodmanovy čáry
    upper_on_line: Horní napětí na čáře dané počátkem a zlomem
    stress_under: Korigované napětí v krajní poloze kmitu
    N_most: Počet cyklů čáry pro vinutí za tepla pro součet všech cyklů
    ends_are_usual: Z celkového počtu zbývá méně než 1 nebo více než 8 závěrných závitů
    temperature: "Teplota: moduly a meze platí za pokojové teploty, bez relaxace a křehnutí za mrazu"
    railway_supply: Požadavky EN 13298 na pružiny železničního vypružení, například materiál, povrch, tolerance a zkoušky
    L_unloaded: Délka bez zatížení
    tau_c_table: Tabulková mez napětí při dosednutí závitů
    usual_ends: Z celkového počtu zbývá obvyklý počet závěrných závitů
    works_the_spring: Stlačení je přiměřenou částí zdvihu pružiny
    near: Vlastní hodnota je nejvýše o 15 % vyšší než tabulková
    near_peened_line: Vlastní Goodmanova čára je blízko čáry kuličkovaného drátu
    engaging: Pružina možná právě dosedá na horní opěru
    highest_load_has_a_duty: Žádný režim nekmitá kolem nejvyššího zatížení, takže se únava posuzuje jen při menších
    half_turn: Půlzávit
    extreme: Konec charakteristiky
    L_seat: Délka od dolní opěry
    x_wire: Délka od dolní opěry
    y_wire: Vzdálenost od osy
    L_extreme: Délka
    F_extreme: Síla pružiny
    spring_outline: Volná pružina v měřítku a její délky v mm
    force_line: Síla v závislosti na délce
    rate: Tuhost
    loads: Zatížení
    lengths: Délky
    stresses: Napětí
    limits: Meze
    s_Q_listed: Zadaná příčná výchylka při zatížení
    s_Q_load: Příčná výchylka při zatížení
    s_Q_highest: Největší příčná výchylka
    all_springs: Součet přes všechny pružiny
    transverse_rate_is_left: Příčná tuhost při tomto zatížení klesla na nulu, takže nic nevrací sedla do osy
    transverse_rate_is_left_at_highest: Příčná tuhost při největší síle klesla na nulu, takže nic nevrací sedla do osy
    sway_not_given: Napětí a dosednutí konců při příčné výchylce
    small_swing_leaves_the_stroke_open: >-
      Dynamická přirážka je velmi malá a pružina by nevyhověla, kdyby cyklovala mezi svými zatíženími; zadejte
      spring.full_stroke, a určete tak, zda cykluje
    steel_is_spring_steel: Předpokládá se zušlechtěná pružinová ocel, pro kterou jedině meze platí
    surface_is_peened: Předpokládá se broušená a kuličkovaná tyč, pro kterou jedině Goodmanova čára platí
    wire_is_nominal: Délka při dosednutí se uvažuje se jmenovitým průměrem drátu, bez jeho tolerance
