format: 1

sources:
  cota-2008:
    short: Čota 2008
    title: J. Čota, Nápravy kolejových vozidel, bachelor's thesis, University of Pardubice, 2008
  bonatrans-thesis:
    short: the Bonatrans thesis
    title: Czech master's thesis on wheelset axles, made with Bonatrans Group (the copy used names no author)
  gost-33783:
    short: GOST 33783
    title: GOST 33783-2016, Wheelsets of the railway rolling stock. Methods of strength performance determination
  railbus-thesis:
    short: the railbus thesis
    title: Czech bachelor's thesis on a railbus suspension (the copy used names no author)
  bg-exercise:
    short: the Bulgarian exercise
    title: Bulgarian course exercise no. 2, Изчисление на вагонна колоос
  springdesign:
    short: the program SpringDesign
    title: Figures for hot-coiled springs from the public repository BrettMcS/SpringDesign
  springone:
    short: the program springone
    title: Figures for cold-coiled springs from the public repository melchiorrecaruso/springone
  spring-repositories:
    short: the programs SpringDesign and springone
    title: Formulas from the public repositories BrettMcS/SpringDesign and melchiorrecaruso/springone
  tb-2395-contents:
    short: the table of contents of TB/T 2395
    title: The table of contents of TB/T 2395-2018
  gutekunst:
    short: the Gutekunst catalogue
    title: Gutekunst spring catalogue, as transcribed in the public repository NNTin/CanFactory
