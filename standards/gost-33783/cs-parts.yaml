# Czech, written by a language model and not reviewed by a native speaker.
format: 1

translations:
  cs:
    at.tensor algebra: tenzorový počet
    at.thick-cylinder theory: teorie silnostěnných nádob
    label.regular: pravidelné
    label.irregular: nepravidelné
    label.bench: stavové
    label.bench_and_track: stavové a traťové
    label.single: jednoduchý
    label.cross: kříž
    label.rosette: růžice
    label.von_mises: HMH
    label.max_shear: max. smykové napětí
    label.cast_centre: litý střed
    label.cast_centre_machined: litý obrobený střed
    label.rolled_centre: válcovaný střed
    label.rolled_centre_machined: válcovaný obrobený střed
    label.solid: celistvé
    label.solid_machined: celistvé obrobené
    label.solid_peened: celistvé kuličkované
    wheel: Pevnost kola (chybí blok wheel)
    rim: Kontrola posuvu věnce, která se provádí po dohodě (chybí blok rim)
    reliability: Pravděpodobnost poruchy (chybí blok reliability)
    tyre: Uložení obruče (chybí blok tyre)
    press_fit: Lisovaný spoj (chybí blok press_fit)
    strain_gauges: Tenzometry (chybí blok strain_gauges)
    fatigue_test: Křivka únavy (chybí blok fatigue_test)
    point: Bod
    turn: Úhel natočení kola
    row: Řádek
    column: Sloupec
    principal: Hlavní směr
    s_0: Rozhodující hlavní napětí při 0°
    s_180: Rozhodující hlavní napětí při 180°
    sigma_x_0: Normálové napětí x při 0°
    sigma_y_0: Normálové napětí y při 0°
    sigma_z_0: Normálové napětí z při 0°
    tau_xy_0: Smykové napětí xy při 0°
    tau_yz_0: Smykové napětí yz při 0°
    tau_zx_0: Smykové napětí zx při 0°
    sigma_x_180: Normálové napětí x při 180°
    sigma_y_180: Normálové napětí y při 180°
    sigma_z_180: Normálové napětí z při 180°
    tau_xy_180: Smykové napětí xy při 180°
    tau_yz_180: Smykové napětí yz při 180°
    tau_zx_180: Smykové napětí zx při 180°
    sigma_1_0: Hlavní napětí 1 při 0°
    sigma_2_0: Hlavní napětí 2 při 0°
    sigma_3_0: Hlavní napětí 3 při 0°
    sigma_1_180: Hlavní napětí 1 při 180°
    sigma_2_180: Hlavní napětí 2 při 180°
    sigma_3_180: Hlavní napětí 3 při 180°
    by_components: Bod je zadán složkami
    by_principals: Bod je zadán třemi hlavními napětími
    tensor: Tenzor napětí
    identity: Jednotková matice
    sigma_p: Hlavní napětí
    sigma_top: Nejvyšší hlavní napětí
    sigma_low: Nejnižší hlavní napětí
    swing: Změna tenzoru napětí za půl otáčky
    axis_p: Hlavní směr této změny
    sigma_c: Napětí sledované během cyklu
    sigma_T: Mez kluzu desky kola
    sigma_eq_peak: Nejvyšší redukované napětí z výpočtu MKP
    criterion: Hypotéza redukovaného napětí
    alpha_T: Poměr mezí kluzu v tahu a v tlaku
    wheel_type: Druh kola
    sigma_aD: Mez únavy kola ze stavových zkoušek
    sigma_mD: Střední napětí při těchto zkouškách
    wheel_tests: Provedené zkoušky kola
    wheel_limits: Mez únavy kola při nulovém středním napětí (dolní konec rozsahu)
    wheel_factors: Požadovaná bezpečnost kola
    sigma_eq: Redukované napětí
    sigma_eq_max: Nejvyšší redukované napětí
    n_k: Bezpečnost kola k mezi kluzu
    sa_c: Amplituda sledovaného napětí
    sm_c: Střední hodnota sledovaného napětí
    k_2c: Součinitel středního napětí pro sledované napětí
    severity: Podíl amplitudy a součinitele středního napětí
    is_worst: Tento směr v bodě rozhoduje
    sigma_ai: Amplituda napětí v kole
    sigma_mi: Střední napětí v kole
    k_1: Součinitel středního napětí při zkouškách
    k_2: Součinitel středního napětí v provozu
    sigma_a0: Mez únavy kola při nulovém středním napětí
    n_wheel: Bezpečnost kola proti únavě
    n_wheel_req: Požadovaná bezpečnost kola
    wheel_static: Mez kluzu kola
    wheel_fatigue: Únava kola
    stress_alternates: V žádném bodě se napětí během otáčky nemění, únava kola se tedy neposuzuje
    wheel_points: Kolo
    w_rim: Osový posuv věnce při zatížení (kladný ven)
    Delta_rims: Změna rozkolí
    rim_widening: Zvětšení rozkolí
    rim_narrowing: Zmenšení rozkolí
    n_min: Nejnižší bezpečnost proti únavě
    v_D: Variační součinitel meze únavy
    v_sigma: Variační součinitel napětí
    loading: Druh zatěžování
    n_p: Mezní součinitel zatížení (obr. 9)
    U_max: Kvantil nejvyššího napětí
    N_fleet: Počet dílů v parku
    T_p: Životnost
    L_f: Průměrný proběh
    n_T: Střední bezpečnost k mezi kluzu
    v_T: Variační součinitel meze kluzu
    v_i: Variační součinitel statického napětí
    n_1: Součinitel zatížení nejvyšším napětím
    n_rel: Poměrná bezpečnost
    U_p: Kvantil bezporuchovosti
    P_safe: Pravděpodobnost provozu bez únavové poruchy
    P_fail: Pravděpodobnost únavové poruchy
    P_none: Pravděpodobnost, že v parku nenastane porucha
    P_one: Pravděpodobnost právě jedné poruchy v parku
    N_life: Počet cyklů za dobu životnosti
    P_yield: Pravděpodobnost dosažení meze kluzu
    fatigue_probability: Pravděpodobnost únavové poruchy
    yield_probability: Pravděpodobnost dosažení meze kluzu
    yield_without_data: Pravděpodobnost dosažení meze kluzu (chybí blok reliability.yield)
    band: Pás styčné plochy obruče
    D_tread: Průměr jízdní plochy
    D_1: Průměr uložení obruče
    H_tyre: Šířka obruče
    B_worn: Nejmenší tloušťka obruče
    B_0: Tloušťka nové obruče
    Delta_p: Výpočtový přesah
    Delta_m: Montážní přesah
    Rz_1: Drsnost díry obruče
    Rz_2: Drsnost středu kola
    Delta_set: Trvalé sednutí středu kola
    p_band: Stykový tlak při výpočtovém přesahu
    h_band: Šířka pásu
    f_tyre: Tření v uložení obruče
    M_wheel: Nejvyšší krouticí moment na jednom kole
    n_tyre_req: Požadovaná bezpečnost uložení obruče
    S_load: Svislé zatížení kola
    F_brake: Třecí síla špalíků na kole
    V_slope: Rychlost na spádu
    t_brake: Doba brzdění
    gradient: Sklon trati
    alpha_R: Podíl tepla vstupujícího do kola
    epsilon_heat: Součinitel nerovnoměrnosti ohřevu
    q_0: Kritický tepelný tok nové obruče
    heating_constants: Konstanta exponentu ohřevu
    root_t: Odmocnina doby v sekundách
    beta_heat: Součinitel ohřevu obruče
    h_drop: Výška ztracená při brzdění
    W_T: Brzdný výkon na jednom kole
    q_heat: Tepelný tok do kola
    x_heat: Exponent ohřevu
    R_heat: Tepelný odpor styku
    Delta_1: Ztráta přesahu nerovnoměrným ohřevem
    Delta_2: Ztráta přesahu teplotním skokem ve styku
    Delta_loss: Ztráta přesahu při brzdění
    loss_share: Poměrná ztráta přesahu
    M_cold: Moment přenášený studeným spojem
    M_hot: Moment přenášený spojem po brzdění
    tyre_cold: Uložení obruče za studena
    tyre_braking: Uložení obruče po brzdění
    tyre_without_braking: Ztráta přesahu obruče při brzdění (chybí blok tyre.braking)
    F_slip: Osová síla při prokluzu spoje, z výpočtu MKP
    M_slip: Moment při prokluzu spoje, z výpočtu MKP
    P_low: Nejnižší konečná lisovací síla
    P_high: Nejvyšší konečná lisovací síla
    M_gear: Nejvyšší moment na nalisovaném ozubeném kole
    d_fit: Průměr spoje
    L_fit: Délka spoje
    D_fit: Vnější průměr náboje
    d_fit_bore: Vývrt nápravy pod spojem
    Delta_fit: Nejmenší přesah
    f_fit: Tření ve spoji
    E_fit: Modul pružnosti náboje a nápravy
    p_fit: Stykový tlak ve spoji
    n_fit: Bezpečnost proti prokluzu
    fit_from_finite_elements: Síla při prokluzu je odhad podle teorie silnostěnných nádob; norma žádá pružně plastický výpočet MKP
    fit_length: Požadované bezpečnosti platí pro spoj dlouhý 0,72 až 1,1 průměru
    press_fit_margin: Lisovaný spoj vůči nejnižší lisovací síle
    press_fit_force: Lisovaný spoj vůči nejvyšší lisovací síle
    press_fit_torque: Lisovaný spoj ozubeného kola proti pootočení
    hub_yield: Dosažení meze kluzu ve spoji při nejvyšší lisovací síle, které vyžaduje výpočet MKP
    sensor: Tenzometr
    E_gauge: Modul pružnosti měřené součásti
    mu: Poissonovo číslo
    sensor_type: Druh tenzometru
    epsilon_1: Přetvoření ve směru první mřížky (u kříže meridiánové)
    epsilon_2: Přetvoření pod 45°
    epsilon_3: Přetvoření pod 90° (u kříže obvodové)
    sigma_centre: Střed Mohrovy kružnice
    sigma_radius: Poloměr Mohrovy kružnice
    sigma_I: Napětí ve směru první mřížky, u růžice vyšší hlavní napětí
    sigma_II: Napětí kolmo k první mřížce, u růžice nižší hlavní napětí
    phi: Úhel mezi první mřížkou a vyšším hlavním napětím
    specimen: Vzorek
    sigma_test: Amplituda napětí vzorku
    N_test: Počet cyklů vzorku
    broken: Vzorek se porušil
    N_base: Základní počet cyklů
    sigma_wanted: Mez únavy, která se má potvrdit
    sigma_broke: Nejnižší napětí, při němž se vzorek porušil
    has_slope: Vzorky se porušily alespoň při dvou napětích
    k_curve: Směrnice lg N podle napětí
    a_curve: Úsek na ose lg N
    survived: Vzorek vydržel při napětí nižším než u všech porušených
    sigma_out: Nejvyšší napětí neporušeného vzorku
    sigma_limit: Mez únavy ze zkoušek
    N_knee: Počet cyklů v bodě zlomu křivky
    N_axis: Počet cyklů
    N_last: Nejvyšší počet cyklů
    sigma_curve: Amplituda napětí na křivce únavy
    six_specimens: Křivka únavy vyžaduje nejméně šest vzorků
    curve_falls: Proložená životnost s napětím roste, výsledky tedy nedávají křivku únavy
    tested_endurance: Mez únavy potvrzená zkouškami
    fatigue_curve: Křivka únavy
    thickness_fits_diameters: Obruč je tlustší, než její dva průměry dovolují
    long_enough_base: Základní počet cyklů je 20 milionů pro kola a 50 nebo 100 milionů pro nápravy
    no_early_crack: Žádná trhlina při požadované mezi ani pod ní
    switch_regime: Průjezd výhybkami a kříženími (7.3.2)
    high_speed_regimes: Další režimy pro vehicle.max_speed nad 160 km/h (7.3.3), pro které norma neuvádí vzorce
    axle_deflection: Průhyb nápravy v místech ložisek a ozubených kol (7.7.1.3)
    thermal_stress: Teplotní napětí v kole od brzdění (7.4), které se uvažuje, pokud brake.type není axle_discs nebo none
    residual_stress: Zbytková napětí na jízdní ploše (tabulka 1)
    emergency_stops: Uložení obruče po opakovaných nouzových brzděních u osobních vozidel nebo při vehicle.max_speed nad 120 km/h (7.3.5)
    shrink_fit_loads: Kontrolní zatížení ozubeného kola nebo kotouče nasazeného za tepla (7.10)
    sigma_eq_floor: Nejmenší redukované napětí, které rozhodující hlavní napětí připouštějí
    sigma_eq_found: Největší redukované napětí z bodů a z výpočtu MKP
    sigma_ranked: Hlavní napětí seřazené podle velikosti
    ranked_amplitude: Amplituda hlavních napětí spárovaných podle pořadí
    ranked_limit: Dovolená amplituda hlavních napětí spárovaných podle pořadí
    pairing_is_settled: Zda výsledek nezávisí na spárování hlavních napětí
    mean_stress_has_its_limit: wheel.test_mean_stress patří ke zkoušené mezi; zadejte wheel.endurance_limit, nebo jej odstraňte
    yield_ratio_is_used: wheel.yield_ratio používá jen kritérium max_shear; zadejte wheel.criterion, nebo poměr odstraňte
    wheel_is_loaded: Amplituda žádného bodu nedosahuje 20 MPa, takže jednotka napětí může být chybná
    tests_gave_the_limit: Zkoušky snižují požadovaný součinitel bezpečnosti, ale wheel.endurance_limit neuvádí jejich výsledek
    limit_suits_yield: Mez únavy kola bývá zřídka vyšší než 0,6 meze kluzu
    wheel_of_the_case: Mez únavy nebo požadovaný součinitel kola vychází z vlastních zkoušek
    n_lowest: Nejnižší součinitel bezpečnosti kola a nápravy ze zadání
    peak_quantile_is_used: Pravidelné zatěžování reliability.peak_quantile nepoužívá; zadejte loading jako irregular, nebo jej odstraňte
    own_factor_not_higher: Součinitel bezpečnosti je vyšší než u popsaného kola nebo nápravy; pro použití vypočteného jej vynechte
    factor_of_the_case: Vlastní součinitel bezpečnosti nahrazuje vypočtený
    slip_force_near_estimate: Síla prokluzu je více než 1,8násobkem odhadu podle silnostěnných válců z rozměrů a tření spoje
    slip_torque_near_force: Moment prokluzu je více než 1,5násobkem momentu síly prokluzu na poloměru spoje
    pressing_force_suits_diameter: Lisovací síly bývají 1,5 až 9 kN na milimetr průměru
    tyre_centre_set: Trvalé sednutí kotouče kola
    losses_have_their_interference: Sednutí a drsnost se odečítají jen od tyre.assembly_interference; zadejte jej, nebo je odstraňte
    pressure_within_ring: Tlak ve styku je větší, než jaký může tento přesah v obruči této tloušťky vyvolat
    tyre_of_the_case: Požadovaný součinitel je nižší než 2,0, nebo je tření vyšší než 0,20
    strain_within_limit: Měřená poměrná deformace smí být nejvýše 0,2 %
    gauge_has_these_grids: Tenzometr má údaj pro mřížku, kterou jeho typ nemá; opravte type, nebo údaj odstraňte
    test_object: Co bylo zkoušeno (náprava na volném povrchu nebo pod nalisováním)
    label.axle_free: náprava na volném povrchu
    label.axle_fitted: náprava pod nalisováním
    test_bases: Báze počtu cyklů
    count_at_limit: Počet neporušených vzorků při nejvyšším napětí, které některý vydržel
    limit_is_confirmed: Zda tři vzorky dosáhly báze při požadované mezi nebo nad ní
    enough_at_the_limit: Na mezi únavy se musí zkoušet 40 až 50 % vzorků, nebo musí tři dosáhnout báze při požadované mezi
    limit_is_only_confirmed: Samotná mez únavy, pro niž bylo zkoušeno málo vzorků; požadovaná mez je potvrzena
    base_of_an_axle: Delší báze pro nápravy (bez fatigue_test.part se vzorky považují za kola)
    largest_at_angle: Největší absolutní hodnota napětí v bodě
    both_angles_in_one_unit: Napětí při jednom natočení jsou menší než dvousetina napětí při druhém, takže jejich jednotka může být chybná
    points_near_the_peak: Žádný bod nedosahuje pětiny největšího redukovaného napětí, takže může být chybná jednotka nebo chybí bod
    lowest_static_factor: Nejnižší součinitel bezpečnosti kola a nápravy ze zadání vůči mezi kluzu
    wheel_limit_as_tested: Kolo se posuzuje s vyšší mezí únavy, než ukazuje únavová zkouška v tomto zadání
    axle_limit_as_tested: Náprava se posuzuje s vyšší mezí únavy, než ukazuje únavová zkouška v tomto zadání
    yield_factor_as_calculated: Střední součinitel bezpečnosti vůči mezi kluzu je o více než 25 % vyšší než vypočtený pro kolo nebo nápravu
    gear_torque_as_driven: Nejvyšší moment ozubeného kola je výrazně menší než u popsaného pohonu
    fit_bore_as_axle: Vývrt pod nalisováním je menší než vývrt nápravy
    tyre_as_wheel: Průměr obruče neodpovídá wheelset.wheel_diameter v novém ani opotřebeném stavu
    tyre_torque_as_driven: Nejvyšší moment na kole je výrazně menší než polovina momentu pohonu
    tyre_load_as_wheelset: Zatížení kola je výrazně menší než polovina zatížení dvojkolí
    torque_up_to_adhesion: Nejvyšší moment by využil adhezi menší než 0,1
    band_is_no_total: Pásmo je tak široké jako všechna ostatní dohromady, takže může jít o jejich součet
    label.wheel: kolo
    one_form_of_stress: Napětí v bodě jsou zadána více způsoby. Ponechte u každého bodu jeden.
    some_point: Kolo nemá žádný bod. Uveďte napětí z výpočtu MKP ve wheel.points.
    test_below_yield: Střední napětí stavových zkoušek je nad mezí kluzu. Opravte jeden z údajů.
    limit_factor_is_used: Je zadán mezní součinitel zatížení, ale pravidelné zatěžování jej nepoužívá. Zadejte irregular, nebo jej odstraňte.
    interference_remains: Drsnost a sednutí spotřebují celý přesah. Zkontrolujte všechny tři údaje.
    worn_within_new: Opotřebená obruč je tlustší než nová. Hodnoty prohoďte.
    bands_within_tyre: Pásy styčné plochy jsou širší než obruč. Zkontrolujte jejich šířky.
    one_interference: Je zadán výpočtový i montážní přesah. Ponechte jen jeden.
    hub_around_fit: Náboj není větší než jeho sedlo. Zadejte vnější průměr náboje.
    bore_within_fit: Vývrt je tak široký jako sedlo. Opravte jeden z údajů.
    pressing_forces_in_order: Nejnižší lisovací síla je větší než nejvyšší. Prohoďte je.
    slip_torque_is_used: Je zadán moment prokluzu, ale ne přenášený moment. Doplňte press_fit.gear_torque.
    centrifugal_stress: Napětí v kole od odstředivé síly (3.41), které se uvažuje při vehicle.max_speed nad 250 km/h
    V_spin: Rychlost, nad níž se uvažuje odstředivá síla
    brake_is_known: Zda je zadáno, jak je dvojkolí brzděno
    wheel_is_heated: Zda brzda působí na kolo
    n_k_req: Požadovaná bezpečnost kola k mezi kluzu
    n_k_strict: Horní mez rozsahu požadované bezpečnosti k mezi kluzu
    has_printed_static_factor: Zda je vozidlo lokomotiva nebo speciální vozidlo
    static_factor_needs_the_kind: Není zadáno vehicle.kind, proto se kolo k mezi kluzu kontroluje se součinitelem 1,0 pro lokomotivy a speciální vozidla (7.7.2.1); k vyhovění je třeba i 1,2, které se používá pro ostatní vozidla
    static_factor_is_printed: Naše kopie 7.7.2.1 uvádí požadovanou bezpečnost kola k mezi kluzu jen pro lokomotivy a speciální vozidla; pro toto vozidlo se používá 1,2, horní mez rozsahu 1,0 až 1,2 z přílohy Б, pokud není zadáno wheel.required_static_factor
    static_factor_of_the_case: Požadovaná bezpečnost kola k mezi kluzu je zadána uživatelem a je menší než 1,2
    static_factor_is_settled: Bezpečnost kola k mezi kluzu je menší než 1,2, což stačí jen pro lokomotivy a speciální vozidla; zadejte vehicle.kind
