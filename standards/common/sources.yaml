format: 1

sources:
  cota-2008: J. Čota, Nápravy kolejových vozidel, bachelor's thesis, University of Pardubice, 2008
  bonatrans-thesis: Czech master's thesis on wheelset axles, made with Bonatrans Group (the copy used names no author)
  gost-33783: GOST 33783-2016, Wheelsets of the railway rolling stock. Methods of strength performance determination
  railbus-thesis: Czech bachelor's thesis on a railbus suspension (the copy used names no author)
  bg-exercise: Bulgarian course exercise no. 2, Изчисление на вагонна колоос
  springdesign: Figures for hot-coiled springs from the public repository BrettMcS/SpringDesign
  springone: Figures for cold-coiled springs from the public repository melchiorrecaruso/springone
  spring-repositories: Formulas from the public repositories BrettMcS/SpringDesign and melchiorrecaruso/springone
  tb-2395-contents: The table of contents of TB/T 2395-2018
  gutekunst: Gutekunst spring catalogue, as transcribed in the public repository NNTin/CanFactory

# Czech, written by a language model and not reviewed by a native speaker.
translations:
  cs:
    cota-2008: J. Čota, Nápravy kolejových vozidel, bakalářská práce, Univerzita Pardubice, 2008
    bonatrans-thesis: Diplomová práce o nápravách dvojkolí, vzniklá ve spolupráci s Bonatrans Group (použitá kopie neuvádí autora)
    railbus-thesis: Bakalářská práce o vypružení motorového vozu (použitá kopie neuvádí autora)
    gost-33783: GOST 33783-2016, Dvojkolí železničních vozidel. Metody stanovení ukazatelů pevnosti
    bg-exercise: Bulharské cvičení č. 2, Изчисление на вагонна колоос
    springdesign: Hodnoty pro pružiny vinuté za tepla z veřejného repozitáře BrettMcS/SpringDesign
    springone: Hodnoty pro pružiny vinuté za studena z veřejného repozitáře melchiorrecaruso/springone
    spring-repositories: Vzorce z veřejných repozitářů BrettMcS/SpringDesign a melchiorrecaruso/springone
    tb-2395-contents: Obsah normy TB/T 2395-2018
    at.taken as for EA1N: převzato z EA1N
    at.geometry: geometrie
    at.statics: statika
    at.drawing: výkres
    at.lever rule: pákové pravidlo
    at.the case or the table: zadání nebo tabulka
    g: Tíhové zrychlení
    V: Konstrukční rychlost
