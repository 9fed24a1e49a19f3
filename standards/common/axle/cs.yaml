# Czech, written by a language model and not reviewed by a native speaker.
format: 1

translations:
  cs:
    role.journal_force: Síla na čep
    role.lateral_force: Příčná síla
    role.moment: Moment
    role.limit: Mez
    at.rounding of binary numbers: zaokrouhlení binárních čísel
    at.plausibility: věrohodnost
    at.layout of the drive: uspořádání pohonu
    at.beam theory: teorie nosníků
    at.the parts that the tables name: části uvedené v tabulkách
    at.shape of the formula: průběh vzorce
    at.general knowledge of EN 13103: obecná znalost EN 13103
    label.left: vlevo
    label.right: vpravo
    label.both: obě
    label.none: žádný
    label.other: jiný
    label.start: začátek
    label.end: konec
    label.passenger: osobní vůz
    label.freight: nákladní vůz
    label.refrigerated: chladicí vůz
    label.locomotive: lokomotiva
    label.multiple_unit: jednotka
    label.special: speciální vozidlo
    label.standard: normální
    label.broad: široký
    label.narrow: úzký
    label.disc: kotouč
    label.gear: ozubené kolo
    label.drive_bearing: ložisko pohonu
    label.journal: čep
    label.collar: sedlo kroužku
    label.wheel_seat: sedlo kola
    label.gear_seat: sedlo ozubeného kola
    label.disc_seat: sedlo kotouče
    label.bearing_seat: sedlo ložiska
    label.body: dřík
    label.seat: sedlo
    label.fillet: zaoblení
    label.groove: zápich
    label.axle_discs: kotouče na nápravě
    label.wheel_discs: kotouče v kolech
    label.blocks_one_side: jednostranné špalíky
    label.blocks_both_sides: oboustranné špalíky
    label.pads: destičky
    label.cast_iron: litina
    label.low_friction_composite: kompozit s nízkým třením
    label.high_friction_composite: kompozit s vysokým třením
    label.nose_suspended: tlapový motor
    label.axle_gearbox: nápravová převodovka
    label.hollow_shaft: dutý hřídel
    label.forward: vpřed
    label.reverse: vzad
    label.vertical: svislý
    label.horizontal: vodorovný
    label.side: strana
    label.section: průřez
    label.unsprung: neodpružené hmoty
    label.segment: úsek
    listed: Zadané průřezy
    y_listed: Poloha průřezu
    d_listed: Průměr nového průřezu
    part_listed: Část nápravy
    fitted_listed: Na průřezu je nalisována součást
    notch_listed: Vrub
    D_listed: Větší průměr u vrubu (u sedla průměr náboje)
    r_listed: Poloměr vrubu
    Delta_listed: Úbytek průměru při opravách
    segment: Úsek
    mirrored: Profil končí uprostřed a zrcadlí se
    y_left: Poloha levého konce nápravy (za rovinou zatížení záporná)
    rho: Hustota nápravy
    part_seg: Část nápravy
    L_seg: Délka úseku mezi osazeními
    d_seg: Průměr nového úseku
    r_seg: Poloměr přechodu k dalšímu úseku
    D_hub: Vnější průměr náboje na tomto sedle
    notch_seg: Tvar přechodů končících na tomto úseku
    fitted_seg: Na úseku je nalisována součást
    Delta_seg: Úbytek průměru při opravách
    halves: Kolikrát se profil na nápravě opakuje
    L_axle: Délka nápravy
    y_end: Pravý konec úseku
    y_start: Levý konec úseku
    has_hub: Na úseku sedí náboj
    mu_seg: Délková hmotnost
    m_axle: Hmotnost nápravy
    m_between: Hmotnost profilu mezi styčnými kružnicemi
    end: Konec úseku
    edge: Hrana
    station: Působiště
    y_shoulder: Poloha osazení
    is_loaded: Osazení leží mezi rovinami zatížení
    d_next: Průměr úseku za osazením
    hub_next: Za osazením sedí náboj
    is_notched: Úsek zde přechází do většího průměru
    D_next: Větší průměr u vrubu
    r_next: Poloměr přechodu u osazení
    h_step: Výška, kterou zaoblení překonává
    L_foot: Délka zaoblení
    y_edge: Poloha osazení nebo paty jeho zaoblení
    notch_edge: Vrub na hraně
    d_edge: Průměr na hraně
    D_edge: Větší průměr u hrany
    r_edge: Poloměr na hraně
    Delta_edge: Přídavek na opravy na hraně
    part_edge: Část nápravy na hraně
    fitted_edge: Na hraně je nalisována součást
    y_plane: Styčná kružnice na zadaném profilu
    y_station: Poloha působiště
    reaches: Úsek sahá k působišti
    d_station: Průměr v působišti
    Delta_station: Přídavek na opravy v působišti
    part_station: Část nápravy v působišti
    fitted_station: V působišti je nalisována součást
    section: Průřez
    side: Přitížená strana
    d_bore: Průměr vývrtu
    y: Vzdálenost od levé roviny zatížení
    d_new: Průměr v novém stavu
    Delta: Přídavek na opravy
    part: Část nápravy
    fitted: Na průřezu je nalisována součást
    notch: Vrub
    D: Větší průměr u vrubu
    r: Poloměr vrubu
    d: Průměr na mezi oprav
    W: Průřezový modul v ohybu
    zone_group: Skupina částí se stejnou mezí
    u: Vzdálenost od přitíženého čepu
    u_i: Vzdálenost neodpružené hmoty od přitíženého čepu
    e: Rameno síly na čepech k průřezu
    between: Průřez leží mezi koly
    slack: Průřez na styčné kružnici se počítá mezi kola
    steel: Ocel nápravy
    R_e: Mez kluzu nápravy
    yield_strengths: Mez kluzu
    X: Poměrný poloměr vrubu
    Y: Poměr průměrů u vrubu
    A: Přírůstek napětí od zaoblení
    B: Součinitel zápichu vůči zaoblení
    uses_notch_factor: Použije se vzorec pro vrub
    notch_ratio: Při poměru průměrů nad 2 vzorec pro vrub opět klesá a napětí by podhodnotil
    y_first: Levá rovina zatížení
    y_wheel: Styčná kružnice
    y_load: Rovina zatížení
    drawn_from: Vzdálenost od levé roviny zatížení
    drawn_to: Druhý konec úseku
    slice_from: Vzdálenost od levé roviny zatížení
    slice_to: Druhé čelo průřezu
    d_thinnest: Nejmenší průměr průřezu
    axle_utilisation: Využití po délce nápravy
    forces: Síly
    moment_diagram: Výsledný moment
    M_R: Výsledný moment
    M_max: Největší výsledný moment
    sigma: Napětí na povrchu
    sigma_max: Dovolené napětí na povrchu
    permissible: Dovolené napětí
    an_axle: Zadání nepopisuje žádné dvojkolí
    y_drawn: Neodpružená hmota na zadaném profilu
    hubs_on_seats: Kotouč nebo ozubené kolo nesedí na úseku profilu s nalisovanou součástí, jeho sedlo se tedy jako sedlo neposuzuje
    wheel_seat_is_listed: Zda některý zadaný průřez leží na sedle kola
    seat_on_this_half: Zda je zadaný průřez sedlem kola na téže polovině nápravy jako styčná kružnice
    seat_of_this_wheel: Zda zadaný průřez zastupuje sedlo v této styčné kružnici
    section_from_end: Vzdálenost průřezu od bližší roviny zatížení
    thinnest_wheel_seat: Průměr sedla kola
    every_part_has_a_section: Čep, sedlo kola i dřík potřebují každý svůj průřez; doplňte chybějící, nebo zadejte axle.profile
    part_in_place: Část leží na nesprávné straně kola; opravte part nebo polohu měřenou od levé roviny zatížení
    wheel_seat_fitted: Sedlo kola nebo ozubeného kola je vždy nalisované; odstraňte jeho klíč fitted
    wheel_passes_over_journal: Kolo nelze nalisovat přes čep nebo sedlo kroužku silnější než jeho sedlo; opravte průměr
    sections_not_listed: Náprava mezi zadanými průřezy (axle.profile najde všechny kritické)
    listed_from_end: Vzdálenost zadaného průřezu od bližší roviny zatížení
    listed_from_mass: Vzdálenost zadaného průřezu od nevypružené hmoty
    listed_is_its_seat: Zda je zadaný průřez sedlem, jaké nevypružená hmota potřebuje
    only_a_seat_under_the_wheel: Průřez leží pod nábojem kola; zadejte part jako wheel_seat, nebo opravte polohu
    fitted_under_a_hub: Průřez leží pod kotoučem nebo ozubeným kolem, je tedy nalisovaným sedlem; opravte part, fitted nebo polohu
    notch_is_not_switched_off: Průřez má poloměr nebo sousední průměr, ale notch je none; zadejte vrub, nebo je odstraňte
    listed_seat_at_wheel: Sedlo kola je od styčné kružnice dále než o svůj průměr
    listed_seat_at_its_hub: Sedlo je od svého kotouče nebo ozubeného kola dále než o svůj průměr
    listed_seat_is_occupied: Sedlo kotouče bez nalisované součásti dostává vyšší mez volného povrchu
    listed_journal_reaches_its_end: Žádný průřez čepu neleží u jeho vnitřního konce, kde je moment největší
    listed_journal_bears: Žádný průřez čepu není nalisovaný, takže se sedlo ložiska jako sedlo neposuzuje
    listed_collar_inside_journal: Sedlo kroužku leží blíže rovině zatížení než některý průřez čepu
    listed_seat_suits_wheel: Průměr sedla kola bývá 0,08 až 0,36 průměru kola, u nízkopodlažních nákladních vozů až 0,5
    listed_diameter_suits_seat: Průřez mívá 0,45 až 1,35 průměru sedla kola, takže jeden z obou může být chybný
    seat_not_listed: Sedlo kotouče nebo ozubeného kola, které nemá v axle.sections nalisovaný průřez
    fillet_needs_length: Délka, kterou zaoblení potřebuje
    segment_ends_at_middle: Zda úsek pokračuje svým zrcadlovým obrazem
    segment_is_a_waist: Zda úsekem začíná souvislý úsek tenčí než oba sousední
    segment_spans_load_plane: Zda úsekem prochází rovina zatížení
    fillets_fit_segment: Zaoblení potřebují větší délku, než má jejich úsek; zmenšete poloměr nebo úsek prodlužte
    bearing_on_a_journal: Úsek pod ložiskem musí být nalisovaný čep; opravte part nebo fitted
    hub_is_fitted: Úsek má náboj, ale není nalisovaný; odstraňte hub_diameter nebo fitted
    narrow_waist_is_a_groove: Tenčí úsek kratší než polovina svého průměru působí jako zápich; zadejte jeho notch jako groove
    segment_seat_suits_wheel: Průměr sedla kola bývá 0,08 až 0,36 průměru kola, u nízkopodlažních nákladních vozů až 0,5
    segment_diameter_suits_seat: Úsek mívá 0,45 až 1,35 průměru sedla kola, takže jeden z obou může být chybný
    largest_usual_seat: Největší sedlo obvyklé pro toto kolo
    groove_is_a_relief: Zda jde o mělké vybrání na konci čepu
    fillet_is_ordinary: Zda je poloměr zaoblení nejméně desetinou průměru
    notch_has_a_step: Vrub přechází do svého vlastního průměru; jako adjacent_diameter zadejte větší průměr, u sedla průměr náboje
    listed_bearing_is_fitted: Průřez leží pod ložiskem pohonu a není nalisovaný; u kluzného ložiska zadejte part jako bearing_seat
    listed_bearing_seat_has_a_bearing: Sedlo ložiska, na kterém žádné ložisko není, je součástí dříku
    segment_carries_mass: Zda nevypružená hmota leží na úseku
    segment_is_narrow: Zda je úsek kratší než polovina svého průměru
    segment_bearing_is_fitted: Úsek leží pod ložiskem pohonu a není nalisovaný; u kluzného ložiska zadejte part jako bearing_seat
    segment_seat_carries_something: Sedlo, na kterém nic není, je součástí dříku
    journals_are_laden: Zatížení je zlomkem toho, pro jaké se čepy této velikosti navrhují; zadejte hmotnost v loženém stavu
    d_far: Průměr na pravém konci kužele
    diameter_at: Průměr v daném místě úseku
    is_tapered: Úsek je kuželový
    d_right: Průměr na pravém konci úseku
    d_thin: Nejmenší průměr úseku
    n_slices: Počet dílů kužele, každý asi po 3 % průměru
    delta_seg: Srážka z průměru průřezů kužele, která pokrývá místa mezi nimi
    delta_taper: Srážka z průměru na kuželi, která pokrývá místa mezi jeho průřezy
    taper_is_gentle: Kužel strmější než 1:5 na průměru působí jako osazení a nedostane součinitel vrubu; popište jej jako osazení
    r_small_seg: Druhý, menší poloměr přechodu u osazení
    L_arcs_seg: Délka přechodu o dvou poloměrech, od osazení ke středu většího z nich
    d_groove: Průměr dna zápichu mezi tímto a následujícím nábojem
    at_shoulder: Údaj o přechodu z úseku před osazením
    arc_length: Délka, na níž oblouk vystoupá na osazení
    is_grooved: Na osazení je zápich
    has_two_radii: Přechod na této straně osazení má dva poloměry
    r_small: Poloměr u osazení
    L_arcs: Délka obou oblouků
    h_rise: Výška osazení
    theta_upright: Úhel styku oblouků, pokud menší končí kolmo k ose
    c_corner: Vzdálenost středu většího oblouku od hrany osazení
    theta_joint: Úhel styku oblouků
    d_joint: Průměr v místě styku oblouků
    y_joint: Poloha styku oblouků
    D_hubs: Vnější průměr většího z obou nábojů
    groove_between_hubs: Tento zápich neleží pod dvěma sedly s náboji. Opravte jeho průměr, nebo jej zadejte jako samostatný úsek s vrubem groove.
    detail: Detail profilu podle výkresu
    inner_point: Průřez uvnitř úseku
    is_between_planes: Místo profilu leží mezi rovinami zatížení
    at_details: Jedna hodnota v detailech a jiná v ostatních místech
    y_slice: Poloha dílu kužele
    y_detail: Poloha detailu
    y_inner: Poloha průřezu uvnitř úseku
    notch_station: Vrub v místě zatížení
    is_groove_station: Místo je dnem zápichu mezi náboji
    d_notch_station: Průměr ve vrubu
    D_station: Větší průměr u vrubu
    r_station: Poloměr vrubu
    is_in_a_notch: Průřez je stykem dvou oblouků nebo dnem zápichu mezi náboji
    with_fillets: Hmotnost nápravy zahrnuje zaoblení
    swept: Objem uvnitř oblouku, který vybíhá z válce o poloměru a, po úhel t
    counts_fillets: Zaoblení se započítávají
    has_fillet: Na této straně osazení je zaoblení
    a_small: Poloměr válce, z něhož by vybíhal menší oblouk
    theta_top: Úhel, pod nímž zaoblení dosedá na osazení
    m_fillet: Hmotnost zaoblení
    d_narrower: Vývrt úseku, je-li užší než axle.bore
    bore_seg: Vývrt úseku
    is_stepped: Vývrt je odstupňovaný
    touches_section: Úsek sahá k průřezu
    d_inner: Vývrt v průřezu
    is_on_bore_step: Vývrt má v průřezu stupeň
    bore_is_the_widest: Vývrt úseku je širší než axle.bore. Nejširší zadejte jako axle.bore a užší u jejich úseků.
    bends: Pro zatěžovací stav se počítá průhybová čára
    plane: Rovina
    node: Bod průhybové čáry
    E_axle: Modul pružnosti nápravy
    before: Hodnota v předchozím bodě
    along_stretch: Hodnota úseku pod polem
    on_wheel: Hodnota na styčné kružnici
    nu_axle: Poissonovo číslo
    y_node: Poloha od levé roviny zatížení
    h_node: Délka pole od předchozího bodu
    y_stretch: Střed pole na profilu podle výkresu
    d_stretch: Průměr pole na mezi oprav
    q_stretch: Druhá mocnina poměru vývrtu a průměru
    EI: Ohybová tuhost
    GA: Smyková tuhost s Cowperovým součinitelem pro trubku
    M_node: Moment v bodě
    M_outboard: Moment v bodě, na styčné kružnici z její vnější strany
    is_inboard: Pole leží mezi koly
    M_from: Moment na začátku pole
    M_to: Moment na jeho konci
    phi_step: Přírůstek natočení průřezu na poli
    phi_free: Natočení průřezu vůči průřezu v levém ložisku
    w_step: Přírůstek průhybu na poli od ohybu a smyku
    w_free: Průhyb vůči ose levého ložiska
    w_wheel: Tento průhyb u levého kola
    phi_chord: Sklon spojnice obou kol
    w_line: Průhyb vůči spojnici obou kol
    phi_line: Natočení průřezu vůči této spojnici
    phi_bearing_max: Dovolené natočení v ložiskách
    phi_gear_max: Dovolené natočení u ozubeného kola
    w_limit: Dovolený průhyb
    phi_total: Výsledné natočení v obou rovinách
    phi_bearing: Větší z natočení v obou ložiskách
    is_at_gear: V bodě je ozubené kolo
    phi_gear: Natočení u ozubeného kola
    w_max: Největší výsledný průhyb v obou rovinách
    t_sample: Část délky pole
    y_sample: Poloha od levé roviny zatížení
    w_sample: Průhyb
    deflection_needs_profile: Průhyb lze určit jen z profilu. Zadejte axle.profile, nebo odstraňte axle.deflection_limits.
    slope_needs_gear: Natočení u ozubeného kola je omezeno, ale náprava žádné nemá. Uveďte je ve wheelset.unsprung s druhem gear.
    bearing_slope: Natočení v ložiskách
    gear_slope: Natočení u ozubeného kola
    deflection: Průhyb
    deflection_table: Průhyb
    deflection_line: Průhybová čára ve svislé rovině, jedna pro každý zatěžovací stav
    L_overall: Celková délka nápravy pro kontrolu profilu
    lengths_add_up: Součet úseků neodpovídá axle.length; opravte některou délku nebo axle.mirrored
    d_shoulder: Průměr úseku u osazení
    y_foot: Poloha paty zaoblení
    y_station_drawn: Místo zatížení na profilu podle výkresu
    bore_step_notch: Vrub na stupni vývrtu
    slice: Díl kužele
    sample: Bod pole
    hub_is_clear_of_the_wheel: Kotouč leží na sedle kola; jeho poloha se měří od roviny zatížení levého čepu
    fitted_seat_has_its_hub: Na tomto sedle neleží žádný kotouč ani ozubené kolo z wheelset.unsprung, takže chybí nebo má chybnou polohu
    some_segment_has_the_bore: Žádný úsek nemá vývrt podle axle.bore; kde jej má mít, nechte bore úseku prázdné
    larger_arc_does_its_share: Větší poloměr vystoupá na méně než čtvrtinu osazení, takže přechod má ve skutečnosti ten menší
    two_radii_rise: Toto není přechod o dvou poloměrech, protože k dalšímu úseku nevede osazení. Přesuňte klíče k úseku před osazením.
    shoulder_radius_is_smaller: Toto není přechod o dvou poloměrech. Větší zadejte jako radius a menší jako shoulder_radius.
    two_radii_have_room: Na tak krátké délce oba oblouky na osazení nevystoupají. Zadejte více, než potřebuje sám menší poloměr.
    two_radii_fit: Přechod je delší, než potřebuje sám větší poloměr. Zkraťte jej, nebo zadejte jen tento poloměr.
    section.3: "{edge}, zrcadlově"
    edge.1: "{segment}, {end}"
    edge.2: "{segment}, pata zaoblení ({end})"
    station.1: kolo {side}
    station.3: "v místě: {unsprung}"
    station.4: kotouč v kole {side}
    inner_point.1: střed
    inner_point.2: "kotouč v kole {side} ({listed_brake})"
    inner_point.4: "{detail}, zrcadlově"
    detail.1: "{segment}, díl {slice}"
    detail.2: "{segment}, styk oblouků ({end})"
    detail.3: zápich za úsekem {segment}
    node.1: ložisko {side}
    y_right: Poloha pravého konce nápravy
    y_probe: Poloha od levé roviny zatížení
    y_probed: Tato poloha na profilu podle výkresu
    into_fillet: Vzdálenost od paty zaoblení
    d_on_fillet: Průměr na zaoblení
    d_in_groove: Průměr v zápichu
    d_outline: Průměr
    bore_outline: Vývrt
    drawn_middle: Střed úseku
    y_far_load: Druhá rovina zatížení
    y_far_wheel: Druhá styčná kružnice
    below_wheel: Výška kolejnice
    above_axle: Horní okraj nápravy
    below_axle: Dolní okraj neodpružené hmoty
    web_from: Čelo desky kola
    web_to: Její druhé čelo
    rim_from: Čelo věnce
    rim_to: Jeho druhé čelo
    D_under_rim: Průměr pod věncem
    mass_from: Čelo neodpružené hmoty
    mass_to: Její druhé čelo
    D_mass: Velikost neodpružené hmoty
    y_plotted: Poloha od levé roviny zatížení
    inwards: Krok dovnitř úseku
    sagitta: Výška oblouku v dané vzdálenosti od jeho nejnižšího bodu
    axle_alone: Náprava
    wheelset: Dvojkolí
    sketch_from: Vzdálenost od levého konce nápravy
    sketch_to: Vzdálenost od levého konce nápravy
    axle_sketch: Dosud zadané úseky, v mm, bez přechodů
    axle_outline: Náprava v měřítku, v mm, s průřezy; kola, kotouče a ozubená kola jsou jen naznačena
    dimensions: Rozměry
    loads: Zatížení
    reactions: Reakce
    moments: Momenty
    stresses: Napětí
    limits: Meze
    above_mass: Horní okraj neodpružené hmoty
    steel_name: Název jiné oceli
    section_on_axle: Průřez leží mimo nápravu. Zadejte polohu od 0 do vzdálenosti čepů, měřenou od levé roviny zatížení.
    notch_against_larger: Vrub přiléhá k menšímu průměru. Umístěte průřez na tenčí stranu přechodu.
    notch_is_named: Průřez má poloměr nebo sousední průměr, ale ne vrub. Doplňte notch jako fillet, groove nebo none.
    profile_reaches_journals: Profil nesahá k oběma rovinám zatížení. Zkontrolujte délky, a končí-li uprostřed, také axle.mirrored.
    mirrored_is_centred: Zrcadlený profil se vystředí sám. Odstraňte axle.profile_start.
    hub_outside_seat: Náboj není větší než jeho sedlo. Zadejte vnější průměr náboje.
    wall_of_segment: Vývrt je tak široký jako tento úsek. Zmenšete vývrt, nebo úsek zesilte.
    mirror_needs_profile: Zrcadlí se jen profil, nikdy zadané průřezy. Uveďte průřezy obou stran a odstraňte axle.mirrored.
    wheels_on_seats: Styčná kružnice neleží na sedle kola profilu. Zkontrolujte délky úseků.
    some_section: Náprava nemá žádný průřez ke kontrole. Uveďte jej v axle.sections, nebo zadejte axle.profile.
    wall_of_section: Vývrt je zde tak široký jako náprava. Zmenšete axle.bore, nebo průřez zesilte.
    own_steel_is_used: Zadání popisuje vlastní ocel, ale uvádí ocel ze seznamu. Zadejte material jako other, nebo odstraňte axle.steel.
    at.the case's own limit: vlastní mez zadání
    at.the usual figure for steel: obvyklá hodnota pro ocel
    axle_is_solid: Náprava se považuje za plnou
    journal_has_no_notch: Žádný průřez čepu neuvádí vrub, takže se předpokládá, že jeho zaoblení nerozhoduje
    seat_keeps_its_diameter: Sedlo kola se uvažuje s novým průměrem, bez úběru při opravách
    d_below_fillet: Menší průměr u přechodu k dalšímu úseku
    is_ordinary_radius: Zda je poloměr alespoň desetinou průměru, nebo menší ze dvou alespoň 0,06
    segment_has_fillet: Zda k dalšímu úseku vede zaoblení mezi rovinami zatížení
    transition_is_ordinary: Zda má přechod k dalšímu úseku běžné poloměry
    gear_on_the_wheel: Ozubené kolo leží nad sedlem kola, takže se uvažuje na náboji kola, a ne na nápravě
    segment_number: Číslo úseku
    stretch_end: Pravý konec souvislého úseku
    stretch_start: Levý konec souvislého úseku
    stretch_goes_on: Zda další úsek pokračuje touž částí a týmž průměrem
    stretch_has_begun: Zda úsek navazuje na předchozí
    has_pressed_hub: Zda je na úseku náboj kola, ozubeného kola nebo kotouče, a ne kroužek ložiska
    hub_touches_next: Zda na dalším úseku sedí jiný náboj
    on_either_side: Zda něco platí na jedné straně osazení za úsekem
    listed_seat_keeps_its_diameter: Sedlo kola se uvažuje s novým průměrem, bez úběru při opravách
    stretch_rises_at_end: 1, pokud náprava vpravo od souvislého úseku zesiluje, jinak 0
    hubs_on_both: Kotouče a ozubená kola na tomto a dalším úseku
    groove_parts_the_hubs: Zápich je příliš mělký, než aby hrany obou nábojů neležely na nápravě
    on_wheel_hub: Zda ozubené kolo sedí na náboji kola, a ne na nápravě
    lies_over_wheel_seat: Zda je nevypružená hmota ozubeným kolem nad sedlem kola
    gear_is_where_it_sits: Ozubené kolo na náboji kola leží nad sedlem kola a každé jiné potřebuje vlastní sedlo; opravte jeho polohu
    edges_of_touching_hubs: Napětí na hranách dvou nábojů, které se dotýkají bez zápichu mezi nimi
    waist_parts_the_hubs: Zápich je příliš mělký, než aby hrany obou nábojů neležely na nápravě
