# Czech, written by a language model and not reviewed by a native speaker.
format: 1

translations:
  cs:
    unsprung: Neodpružená hmota
    guiding: Vodicí dvojkolí
    m1: Hmotnost na čepech
    m2: Hmotnost dvojkolí se vším, co nese mezi koly
    journal_spacing: Vzdálenost rovin zatížení
    contact_spacing: Vzdálenost styčných kružnic
    D_wheel: Průměr kola
    m_wheel: Hmotnost jednoho kola s kotouči
    m_box: Hmotnost jedné ložiskové skříně
    m_span: Hmotnost nápravy mezi koly
    kind_i: Druh neodpružené hmoty
    m_i: Neodpružená hmotnost mezi koly
    y_i: Poloha neodpružené hmoty
    b: Polovina vzdálenosti rovin zatížení
    s: Polovina vzdálenosti styčných kružnic
    l: Vzdálenost roviny zatížení od styčné kružnice
    R: Poloměr kola
    tiny: Polohy bližší než tato hodnota se považují za totožné
    brake_type: Druh brzdy
    F_f: Přítlačná síla na jeden kotouč nebo na špalíky jednoho kola
    Gamma: Součinitel tření brzdy
    lining: Brzdové obložení
    R_b: Brzdný poloměr
    braked_share: Podíl kolové síly brzděný touto brzdou
    braked_wheels: Kola s kotouči
    y_offset: Odsazení kotouče od styčné kružnice dovnitř
    usual_friction: Obvyklý součinitel tření brzdy
    drive_type: Druh pohonu
    travel: Posuzované směry jízdy
    i: Převodový poměr
    R_gear: Roztečný poloměr ozubeného kola na nápravě
    alpha: Úhel záběru
    L: Rameno závěsky
    y_t: Poloha závěsky
    M_start: Moment motoru při rozjezdu
    M_cont: Trvalý moment motoru
    M_brake: Moment motoru při elektrickém brzdění
    M_short: Zkratový moment motoru
    F: Tažná síla dvojkolí při nejvyšší pracovní rychlosti
    G_M: Hmotnost motoru s pastorkem a krytem převodu
    G_p: Hmotnost rotoru
    r_p: Vnější poloměr rotoru
    G_r: Hmotnost nápravové převodovky bez hnaného kola
    y_r: Poloha těžiště převodovky
    tooth_force: Směr síly v ozubení nápravové převodovky
    powered: Náprava je poháněná
    geared: Na nápravě je uložen motor nebo převodovka
    n_gears: Počet ozubených kol na nápravě
    y_g: Střední poloha ozubených kol
    y_1: Levé ložisko pohonu
    y_2: Pravé ložisko pohonu
    beta: Podíl levého ložiska na síle v ozubení
    drive_parts: Náprava nese ozubené kolo nebo ložiska pohonu
    plausible_journal_mass: Čepy nesou méně než jedenapůlnásobek hmotnosti dvojkolí; zadejte hmotnost na obou čepech v loženém stavu
    plausible_centre_of_gravity: Těžiště je níže než 0,3 vzdálenosti čepů, což je u loženého vozidla vzácné
    wheelset_holds_its_parts: Dvojkolí je lehčí než součet hmotností kol, nápravy a nevypružených částí
    torque_for_axle_load: Moment motoru, při němž by tažná síla byla rovna zatížení nápravy
    no_drive_has_no_data: drive.type je none, ale zadání popisuje převod, závěsku nebo motor; zadejte druh pohonu, nebo je odstraňte
    gearbox_has_its_drive: Zadání popisuje nápravovou převodovku, kterou tento pohon nemá; opravte drive.type, nebo ji odstraňte
    starting_is_hardest: Rozjezdový moment je menší než trvalý
    short_circuit_is_hardest: Zkratový moment je menší než rozjezdový
    motor_spans_the_middle: Obě ložiska tlapového motoru leží na jedné polovině nápravy
    wheel_bears_its_load: Kolo je pro toto zatížení malé, na milimetr připadá přes 43 kg; možná je zadán jeho poloměr
    hub_has_its_mass: Kotouč, ozubené kolo nebo ložisko se svým podílem pohonu obvykle váží nejméně 6 kg
    continuous_near_starting: Trvalý moment je menší než čtvrtina rozjezdového
    braking_near_starting: Brzdný moment je menší než 15 % rozjezdového
    in_motor_bogie: Náprava je v hnacím podvozku, i když sama nemusí být poháněna
    beta_helix: Úhel sklonu zubů; u dvou kol se předpokládá opačný smysl
    phi_drive: Úhel, o který spojnice nápravy a pastorku stoupá nad vodorovnou rovinu
    driven_axle_is_in_motor_bogie: Náprava je poháněná, takže její podvozek je hnací; odstraňte wheelset.in_motor_bogie
    only_a_gear_is_inclined: Případ uvádí sklon zubů nebo pohonu, ale nápravu nepohání ozubené kolo; opravte drive.type, nebo údaj odstraňte
    tooth_force_as_inclined: drive.tooth_force neodpovídá drive.inclination; opravte jeden z údajů
    listed_brake: Brzda
    brake_type_k: Druh brzdy
    F_f_k: Přítlačná síla na jeden kotouč nebo na špalíky jednoho kola
    Gamma_k: Součinitel tření brzdy
    lining_k: Brzdové obložení
    R_b_k: Poloměr, na němž působí obložení
    braked_share_k: Podíl kolové síly brzděný touto brzdou
    braked_wheels_k: Kola, která nesou kotouče
    y_offset_k: Odsazení kotouče v kole dovnitř od styčné kružnice
    wheels_fit_standard_gauge: Na normálním rozchodu jsou styčné kružnice vzdáleny asi 1500 mm
    wheels_between_journals: Kola neleží mezi čepy. Opravte obě vzdálenosti; tyto metody platí jen pro vnější čepy, vnitřní patří do CEN/TS 13103-2:2020.
    unsprung_between_wheels: Hmota neleží mezi koly. Její polohu měřte od roviny zatížení levého čepu.
    positive_journal_mass: Vozidlo je lehčí než jeho dvojkolí. Zadejte hmotnost celého vozidla.
    gears_of_the_drive: Tento pohon potřebuje jedno ozubené kolo, u tlapového motoru případně dvě. Uveďte každé ve wheelset.unsprung s druhem gear.
    bearings_of_the_drive: Tento pohon potřebuje dvě ložiska v různých polohách. Uveďte obě ve wheelset.unsprung s druhem drive_bearing.
    link_beside_axle: Závěska leží za čepy. Její polohu měřte od roviny zatížení levého čepu.
    rotor_within_motor: Rotor je tak těžký jako celý motor. Opravte jednu z hmotností.
    gearbox_between_wheels: Převodovka neleží mezi koly. Její polohu měřte od roviny zatížení levého čepu.
    no_drive_means_none: Druh pohonu je none, ale zadání obsahuje momenty, ozubené kolo nebo ložiska pohonu. Zadejte pohon, nebo je odstraňte.
    no_bearings_on_hollow_shaft: Dutý hřídel nemá ložiska na nápravě. Zadejte pohon, který je má, nebo je odstraňte.
    m_on_bearings: Hmotnost, kterou nesou ložiska pohonu
