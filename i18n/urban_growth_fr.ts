<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS language="fr" version="2.1" sourcelanguage="en_GB">
  <context>
    <name>UrbanGrowth</name>
    <message>
      <source>Exporting the animation…</source>
      <translation>Export de l’animation…</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>Opération annulée.</translation>
    </message>
    <message>
      <source>the disk may be full</source>
      <translation>le disque est peut-être plein</translation>
    </message>
    <message>
      <source>No growth of {} is in view, so every frame would be the same. Zoom to it, and export again.</source>
      <translation>Aucune croissance n’est visible ici pour {} : toutes les images seraient identiques. Zoomez sur la croissance, puis relancez l’export.</translation>
    </message>
    <message>
      <source>Land cover to {}</source>
      <translation>L’occupation du sol d’ici {}</translation>
    </message>
    <message>
      <source>Urban growth</source>
      <translation>Croissance urbaine</translation>
    </message>
    <message>
      <source>Urban growth to {}</source>
      <translation>La croissance urbaine d’ici {}</translation>
    </message>
    <message>
      <source>The forecast's map has been removed from the project. Run it again.</source>
      <translation>La carte de la prévision a été retirée du projet. Relancez la prévision.</translation>
    </message>
    <message>
      <source>The comparison's files are no longer there. Compare again.</source>
      <translation>Les fichiers de la comparaison n’existent plus. Relancez la comparaison.</translation>
    </message>
    <message>
      <source>Scenario: {}</source>
      <translation>Scénario : {}</translation>
    </message>
    <message>
      <source>What it assumes</source>
      <translation>Ses hypothèses</translation>
    </message>
    <message>
      <source>One possible future</source>
      <translation>Un avenir possible</translation>
    </message>
    <message>
      <source>This map shows what {area} of new building could look like, drawn by chance from the baseline. It is not a plan or a prediction for any plot.</source>
      <translation>Cette carte montre à quoi pourraient ressembler {area} d’extension urbaine, dans un exemple tiré au hasard à partir de la référence. Ce n’est ni un plan ni une prédiction pour telle ou telle parcelle.</translation>
    </message>
    <message>
      <source>Each figure is rounded to suit its range, so rows may not add up exactly. Ranges do not add up.</source>
      <translation>Chaque chiffre est arrondi selon sa fourchette : la somme des lignes peut donc s’écarter un peu du total. Les fourchettes ne s’additionnent pas.</translation>
    </message>
    <message>
      <source>These are the areas of the likeliest map. They are as uncertain as the total of new building.</source>
      <translation>Ces surfaces sont celles de la carte la plus probable. Elles sont aussi incertaines que le total de l’extension urbaine.</translation>
    </message>
    <message>
      <source>The data or the settings have changed since this forecast was made.</source>
      <translation>Les données ou les réglages ont changé depuis cette prévision.</translation>
    </message>
    <message>
      <source>Read this before using the figures</source>
      <translation>À lire avant d’utiliser les chiffres</translation>
    </message>
    <message>
      <source>km²</source>
      <translation>km²</translation>
    </message>
    <message>
      <source>built up in {}</source>
      <translation>de surface bâtie en {}</translation>
    </message>
    <message>
      <source>of new building by {}</source>
      <translation>d’extension urbaine d’ici {}</translation>
    </message>
    <message>
      <source>more people</source>
      <translation>habitants de plus</translation>
    </message>
    <message>
      <source>more homes</source>
      <translation>logements de plus</translation>
    </message>
    <message>
      <source>more than in {}</source>
      <translation>de plus qu’en {}</translation>
    </message>
    <message>
      <source>The range in brackets is where the real figure should fall, about eight times in ten.</source>
      <translation>Le chiffre réel devrait se situer dans la fourchette entre parenthèses environ huit fois sur dix.</translation>
    </message>
    <message>
      <source>{}%</source>
      <translation>{} %</translation>
    </message>
    <message>
      <source>(from {low} to {high})</source>
      <translation>(de {low} à {high})</translation>
    </message>
    <message>
      <source>How far to trust this</source>
      <translation>Jusqu’où se fier à ces résultats</translation>
    </message>
    <message>
      <source>What the study assumes</source>
      <translation>Les hypothèses de l’étude</translation>
    </message>
    <message>
      <source>Weak points in the data</source>
      <translation>Les points faibles des données</translation>
    </message>
    <message>
      <source>Sources</source>
      <translation>Sources</translation>
    </message>
    <message>
      <source>Made on {date} with Urban Growth {version} for QGIS.</source>
      <translation>Réalisé le {date} avec Urban Growth {version} pour QGIS.</translation>
    </message>
    <message>
      <source>Built-up land</source>
      <translation>Surface bâtie</translation>
    </message>
    <message>
      <source>Not mapped</source>
      <translation>Non cartographié</translation>
    </message>
    <message>
      <source>Class {}</source>
      <translation>Classe {}</translation>
    </message>
    <message>
      <source>Study area</source>
      <translation>Zone d’étude</translation>
    </message>
    <message>
      <source>Districts</source>
      <translation>Secteurs</translation>
    </message>
    <message>
      <source>Roads</source>
      <translation>Routes</translation>
    </message>
    <message>
      <source>Built up in {}</source>
      <translation>Bâti en {}</translation>
    </message>
    <message>
      <source>Closed or too steep</source>
      <translation>Inconstructible ou trop pentu</translation>
    </message>
    <message>
      <source>Closed to building</source>
      <translation>Inconstructible</translation>
    </message>
    <message>
      <source>The likeliest map of {year}. The real one will be more ragged. This forecast is the baseline, from which any scenarios differ.</source>
      <translation>La carte la plus probable pour {year}. Dans la réalité, les contours seront plus irréguliers. Cette prévision sert de référence aux éventuels scénarios.</translation>
    </message>
    <message>
      <source>Possible: 10 to 25%</source>
      <translation>Possible : 10 à 25 %</translation>
    </message>
    <message>
      <source>Quite possible: 25 to 50%</source>
      <translation>Tout à fait possible : 25 à 50 %</translation>
    </message>
    <message>
      <source>Likely: 50 to 75%</source>
      <translation>Probable : 50 à 75 %</translation>
    </message>
    <message>
      <source>Very likely: over 75%</source>
      <translation>Très probable : plus de 75 %</translation>
    </message>
    <message>
      <source>Unlikely: under 10%</source>
      <translation>Peu probable : moins de 10 %</translation>
    </message>
    <message>
      <source>The chance that open land is built on by {year}. Not all the coloured land will be. This forecast is the baseline, from which any scenarios differ.</source>
      <translation>Probabilité qu’un terrain non bâti soit construit d’ici {year}. Les terrains en couleur ne le seront pas tous. Cette prévision sert de référence aux éventuels scénarios.</translation>
    </message>
    <message>
      <source>One of many ways in which {year} could turn out. New land is drawn at its true size.</source>
      <translation>Une situation possible en {year}, parmi beaucoup d’autres. Les nouvelles surfaces sont dessinées à leur taille réelle.</translation>
    </message>
    <message>
      <source>New by {}</source>
      <translation>Extension d’ici {}</translation>
    </message>
    <message>
      <source>Open land</source>
      <translation>Terrain non bâti</translation>
    </message>
    <message>
      <source>New: {}</source>
      <translation>Extension : {}</translation>
    </message>
    <message>
      <source>Built only in this scenario</source>
      <translation>Bâti dans ce seul scénario</translation>
    </message>
    <message>
      <source>Spared, or another kind of land</source>
      <translation>Épargné, ou autre type de terrain</translation>
    </message>
    <message>
      <source>Built up in both</source>
      <translation>Bâti dans les deux cas</translation>
    </message>
    <message>
      <source>Where the likeliest map of {year} differs from the baseline's.</source>
      <translation>Les endroits où la carte la plus probable pour {year} diffère de celle de la référence.</translation>
    </message>
    <message>
      <source>Much less likely</source>
      <translation>Beaucoup moins probable</translation>
    </message>
    <message>
      <source>A little less likely</source>
      <translation>Un peu moins probable</translation>
    </message>
    <message>
      <source>A little more likely</source>
      <translation>Un peu plus probable</translation>
    </message>
    <message>
      <source>Much more likely</source>
      <translation>Beaucoup plus probable</translation>
    </message>
    <message>
      <source>How the chance of being built on by {year} differs from the baseline's. A little is 2 to 10 points in a hundred, and much is over 10.</source>
      <translation>Écart avec la référence, pour la probabilité qu’un terrain soit bâti d’ici {year}. « Un peu » signifie 2 à 10 points sur cent, et « beaucoup », plus de 10.</translation>
    </message>
    <message>
      <source>There is room for only {area} of the stated amount by {year}, beside the {before} built in {start}.</source>
      <translation>D’ici {year}, il n’y a de place que pour {area} de la surface indiquée, en plus des {before} urbanisés en {start}.</translation>
    </message>
    <message>
      <source>This study assumes that the built-up area grows by {area} by {year}, from {before} in {start}.</source>
      <translation>Cette étude suppose que la surface bâtie, qui était de {before} en {start}, augmente de {area} d’ici {year}.</translation>
    </message>
    <message>
      <source>If the town goes on growing as it has, its built-up area should grow by {area} by {year}, from {before} in {start}.</source>
      <translation>Si la ville continue de grandir comme par le passé, sa surface bâtie, qui était de {before} en {start}, devrait augmenter de {area} d’ici {year}.</translation>
    </message>
    <message>
      <source>With {people} fewer people, the built-up area should grow by {area} by {year}, from {before} in {start}.</source>
      <translation>Avec {people} habitants de moins, la surface bâtie, qui était de {before} en {start}, devrait augmenter de {area} d’ici {year}.</translation>
    </message>
    <message>
      <source>With {people} more people, the built-up area should grow by {area} by {year}, from {before} in {start}.</source>
      <translation>Avec {people} habitants de plus, la surface bâtie, qui était de {before} en {start}, devrait augmenter de {area} d’ici {year}.</translation>
    </message>
    <message>
      <source>That is {area} a year.</source>
      <translation>Cela représente {area} par an.</translation>
    </message>
    <message>
      <source>A town can spread while it loses people, as each person tends to take more land.</source>
      <translation>Une ville peut s’étendre tout en perdant des habitants, car chacun tend à occuper plus de terrain.</translation>
    </message>
    <message>
      <source>The kind of land that shrinks most is “{name}”, by {area}.</source>
      <translation>Le type de terrain qui recule le plus est « {name} », qui perd {area}.</translation>
    </message>
    <message>
      <source>Of the new building, {area} lies in “{place}”.</source>
      <translation>Sur l’ensemble de l’extension urbaine, {area} se trouvent dans la zone « {place} ».</translation>
    </message>
    <message>
      <source>The new building would hold {people} more people.</source>
      <translation>L’extension urbaine accueillerait {people} habitants de plus.</translation>
    </message>
    <message>
      <source>The district that grows most is {place}, which gets {area} of the new building.</source>
      <translation>Le secteur qui grandit le plus est « {place} », qui reçoit {area} de l’extension urbaine.</translation>
    </message>
    <message>
      <source>The kind of land that is built on most is “{name}”, with {area}.</source>
      <translation>Le type de terrain sur lequel on bâtit le plus est « {name} », avec {area}.</translation>
    </message>
    <message>
      <source>about {}</source>
      <translation>{} environ</translation>
    </message>
    <message>
      <source>The scenario “{name}” builds on {area} more land than the baseline.</source>
      <translation>Dans le scénario « {name} », on bâtit {area} de plus que dans la prévision de référence.</translation>
    </message>
    <message>
      <source>The scenario “{name}” builds on {area} less land than the baseline.</source>
      <translation>Dans le scénario « {name} », on bâtit {area} de moins que dans la prévision de référence.</translation>
    </message>
    <message>
      <source>The scenario “{name}” may build on more or less land than the baseline: the difference is {area}.</source>
      <translation>Dans le scénario « {name} », la surface bâtie pourrait être plus grande ou plus petite que dans la prévision de référence : l’écart est de {area}.</translation>
    </message>
    <message>
      <source>The scenario “{name}” builds as much as the baseline, but moves {area} of it to other places.</source>
      <translation>Dans le scénario « {name} », on bâtit autant que dans la prévision de référence, mais {area} sont reportés ailleurs.</translation>
    </message>
    <message>
      <source>The scenario “{name}” builds as much as the baseline, in much the same places.</source>
      <translation>Dans le scénario « {name} », on bâtit autant que dans la prévision de référence, et à peu près aux mêmes endroits.</translation>
    </message>
    <message>
      <source>The amount differs because the plan allows other densities where this scenario builds.</source>
      <translation>La surface diffère parce que le plan autorise d’autres densités là où ce scénario construit.</translation>
    </message>
    <message>
      <source>Growth falls most in {place}, by {area}.</source>
      <translation>C’est dans le secteur « {place} » que la croissance diminue le plus : {area} de moins.</translation>
    </message>
    <message>
      <source>Growth rises most in {place}, by {area}.</source>
      <translation>C’est dans le secteur « {place} » que la croissance augmente le plus : {area} de plus.</translation>
    </message>
    <message>
      <source>Building in “{place}” rises by {area}.</source>
      <translation>Dans la zone « {place} », l’extension urbaine augmente de {area}.</translation>
    </message>
    <message>
      <source>Building in “{place}” falls by {area}.</source>
      <translation>Dans la zone « {place} », l’extension urbaine diminue de {area}.</translation>
    </message>
    <message>
      <source>It keeps {area} more of “{name}”.</source>
      <translation>Ce scénario conserve {area} de plus en terrains de type « {name} ».</translation>
    </message>
    <message>
      <source>{kind} “{name}”</source>
      <translation>{kind} « {name} »</translation>
    </message>
    <message>
      <source>{title}: {meaning}</source>
      <translation>{title} : {meaning}</translation>
    </message>
    <message>
      <source>It is given {area} of new building in all.</source>
      <translation>L’extension urbaine y est fixée à {area} au total.</translation>
    </message>
    <message>
      <source>The odds of building there are assumed to be {times} times as high.</source>
      <translation>On suppose que les chances d’y voir bâtir sont multipliées par {times}.</translation>
    </message>
    <message>
      <source>Going by past growth, the odds of building beside it are {times} times as high.</source>
      <translation>D’après la croissance passée, les chances de voir bâtir à ses abords sont multipliées par {times}.</translation>
    </message>
    <message>
      <source>The maps do not show how roads draw growth, so the odds beside it are assumed to be {times} times as high.</source>
      <translation>Les cartes ne montrent pas comment les routes attirent la croissance. On suppose donc que les chances de voir bâtir à ses abords sont multipliées par {times}.</translation>
    </message>
    <message>
      <source>The land that is built on, in km²</source>
      <translation>Les terrains sur lesquels on bâtit, en km²</translation>
    </message>
    <message>
      <source>Kind of land</source>
      <translation>Type de terrain</translation>
    </message>
    <message>
      <source>New building on exposed land, in km²</source>
      <translation>Extension urbaine en zone à risque, en km²</translation>
    </message>
    <message>
      <source>Exposed land</source>
      <translation>Zone à risque</translation>
    </message>
    <message>
      <source>New people on exposed land</source>
      <translation>Nouveaux habitants en zone à risque</translation>
    </message>
    <message>
      <source>District</source>
      <translation>Secteur</translation>
    </message>
    <message>
      <source>New building, km²</source>
      <translation>Extension urbaine, km²</translation>
    </message>
    <message>
      <source>New people</source>
      <translation>Nouveaux habitants</translation>
    </message>
    <message>
      <source>New homes</source>
      <translation>Nouveaux logements</translation>
    </message>
    <message>
      <source>New building in “{place}”, km²</source>
      <translation>Extension en zone « {place} », km²</translation>
    </message>
    <message>
      <source>Outside the districts</source>
      <translation>Hors des secteurs</translation>
    </message>
    <message>
      <source>All land</source>
      <translation>Tout le territoire</translation>
    </message>
    <message>
      <source>The {shown} districts that grow most, of {count}.</source>
      <translation>Les {shown} secteurs qui grandissent le plus, sur {count}.</translation>
    </message>
    <message>
      <source>“{name}” against the baseline, by district</source>
      <translation>Écart entre « {name} » et la référence, par secteur</translation>
    </message>
    <message>
      <source>The baseline by district</source>
      <translation>La prévision de référence par secteur</translation>
    </message>
    <message>
      <source>{name}, {year}</source>
      <translation>{name}, {year}</translation>
    </message>
    <message>
      <source>The area of each kind of land, in km²</source>
      <translation>La surface de chaque type de terrain, en km²</translation>
    </message>
    <message>
      <source>The forecast could not be tested, as the maps show too little of the past.</source>
      <translation>La prévision n’a pas pu être testée, car les cartes en disent trop peu sur le passé.</translation>
    </message>
    <message>
      <source>The maps differ mostly by their own errors, so the forecast could not be tested fairly.</source>
      <translation>Les différences entre les cartes viennent surtout de leurs propres erreurs : la prévision n’a donc pas pu être testée valablement.</translation>
    </message>
    <message>
      <source>Tested on past growth, the forecast did a little better than a simple rule of thumb.</source>
      <translation>Testée sur la croissance passée, la prévision a fait un peu mieux qu’une règle simple.</translation>
    </message>
    <message>
      <source>Tested on past growth, the forecast did better than a simple rule of thumb.</source>
      <translation>Testée sur la croissance passée, la prévision a fait mieux qu’une règle simple.</translation>
    </message>
    <message>
      <source>Tested on past growth, the forecast did about as well as a simple rule of thumb.</source>
      <translation>Testée sur la croissance passée, la prévision a fait à peu près aussi bien qu’une règle simple.</translation>
    </message>
    <message>
      <source>Tested on past growth, the forecast did worse than a simple rule of thumb.</source>
      <translation>Testée sur la croissance passée, la prévision a fait moins bien qu’une règle simple.</translation>
    </message>
    <message>
      <source>In the test, the latest map was hidden and the forecast was told only how much land had changed. It put {own} of the change in exactly the right place. The best simple rule, such as changing land to the kind that surrounds it, managed {rule}.</source>
      <translation>Pour ce test, on a caché la carte la plus récente et indiqué seulement quelle surface avait changé. La prévision a placé {own} des changements exactement au bon endroit. La meilleure des règles simples (par exemple, donner à un terrain le type de ceux qui l’entourent) a atteint {rule}.</translation>
    </message>
    <message>
      <source>In the test, the latest map was hidden and the forecast was told only how much had been built. It put {own} of the new building in exactly the right place. The best simple rule, such as building next to the town, managed {rule}.</source>
      <translation>Pour ce test, on a caché la carte la plus récente et indiqué seulement quelle surface avait été bâtie. La prévision a placé {own} de l’extension urbaine exactement au bon endroit. La meilleure des règles simples (par exemple, bâtir en bordure de la ville) a atteint {rule}.</translation>
    </message>
    <message>
      <source>The test looked {tested} years ahead, and this forecast looks {years}, so expect larger errors.</source>
      <translation>Le test portait sur {tested} ans, alors que cette prévision porte sur {years} ans : il faut donc s’attendre à des erreurs plus grandes.</translation>
    </message>
    <message>
      <source>The maps of the past have many errors. On them, {area} of built-up land disappears again, which real building seldom does. So the pace of past growth is uncertain too.</source>
      <translation>Les cartes du passé contiennent beaucoup d’erreurs. On y voit disparaître {area} de surface urbanisée, ce qui arrive rarement en réalité. Le rythme de la croissance passée est donc incertain lui aussi.</translation>
    </message>
    <message>
      <source>Use the maps to compare neighbourhoods and districts. They cannot say whether one plot will be built on.</source>
      <translation>Les cartes servent à comparer les quartiers et les secteurs. Elles ne permettent pas de dire si telle parcelle sera bâtie.</translation>
    </message>
    <message>
      <source>How much will be built is less certain than where. Its range comes from how far such forecasts have missed in other cities, and a boom or a slump could still fall outside it.</source>
      <translation>La surface qui sera bâtie est plus incertaine que son emplacement. Sa fourchette repose sur les erreurs constatées pour ce genre de prévision dans d’autres villes. En cas de fort essor ou de crise, le chiffre réel pourrait tout de même en sortir.</translation>
    </message>
    <message>
      <source>The amount of building was stated or follows from the plan, so any ranges show only the doubt about where it goes.</source>
      <translation>La surface à bâtir a été fixée d’avance ou découle du plan d’urbanisme. Les éventuelles fourchettes ne traduisent donc que l’incertitude sur son emplacement.</translation>
    </message>
    <message>
      <source>Only the total of new building has a range. The other areas are those of the likeliest map, and are no more certain.</source>
      <translation>Seul le total de l’extension urbaine a une fourchette. Les autres surfaces sont celles de la carte la plus probable, et ne sont pas plus sûres pour autant.</translation>
    </message>
    <message>
      <source>The amount of new building was chosen for this study, and is built as far as there is room.</source>
      <translation>L’ampleur de l’extension urbaine a été choisie pour cette étude, et elle est réalisée dans la limite de la place disponible.</translation>
    </message>
    <message>
      <source>The future population is an input to this study. Land is built on until it houses them at the plan's densities.</source>
      <translation>La population future est une donnée de départ de l’étude. On bâtit jusqu’à pouvoir la loger, aux densités prévues par le plan d’urbanisme.</translation>
    </message>
    <message>
      <source>The future population is an input to this study. Each person is taken to need 1% more land each year.</source>
      <translation>La population future est une donnée de départ de cette étude. Chaque habitant est supposé occuper 1 % de terrain en plus chaque année.</translation>
    </message>
    <message>
      <source>The future population is an input to this study. Each person is taken to need 1% more land each year, and that amount is averaged with the town's past growth.</source>
      <translation>La population future est une donnée de départ de l’étude. On suppose qu’il faut chaque année 1 % de terrain en plus par habitant, puis on fait la moyenne entre la surface obtenue et la croissance passée de la ville.</translation>
    </message>
    <message>
      <source>The town keeps growing at about its past pace.</source>
      <translation>La ville continue de grandir à peu près au même rythme que par le passé.</translation>
    </message>
    <message>
      <source>The other kinds of land keep changing at their latest pace.</source>
      <translation>Les autres types de terrain continuent d’évoluer à leur rythme le plus récent.</translation>
    </message>
    <message>
      <source>People are spread over the new land by a simple rule. This is not a forecast of births or migration.</source>
      <translation>Les habitants sont répartis sur les nouvelles surfaces selon une règle simple. Il ne s’agit pas d’une prévision des naissances ou des migrations.</translation>
    </message>
    <message>
      <source>the shape of the land</source>
      <translation>le relief</translation>
    </message>
    <message>
      <source>the roads</source>
      <translation>les routes</translation>
    </message>
    <message>
      <source>“{}”</source>
      <translation>« {} »</translation>
    </message>
    <message>
      <source>Where building goes follows past growth, going by {factors}.</source>
      <translation>Les endroits où l’on bâtit sont déduits de la croissance passée, d’après {factors}.</translation>
    </message>
    <message>
      <source>With a map of only one date, building goes where it did in other cities, going by {factors}.</source>
      <translation>Faute de cartes à plusieurs dates, la localisation des constructions suit celle observée dans d’autres villes, d’après {factors}.</translation>
    </message>
    <message>
      <source>the nearness of the town</source>
      <translation>la proximité de la ville</translation>
    </message>
    <message>
      <source>Nothing is built on {land}.</source>
      <translation>Rien n’est bâti sur les terrains suivants : {land}.</translation>
    </message>
    <message>
      <source>Nothing is built where the plan gives no density.</source>
      <translation>Rien n’est construit là où le plan ne fixe pas de densité.</translation>
    </message>
    <message>
      <source>No land was marked as closed to building.</source>
      <translation>Aucun terrain n’a été indiqué comme inconstructible.</translation>
    </message>
    <message>
      <source>The kinds of land that are never built on stay as they are.</source>
      <translation>Les types de terrain inconstructibles restent tels qu’ils sont.</translation>
    </message>
    <message>
      <source>Nothing that is built is ever cleared. Prices, ownership and new policies are not known to the forecast.</source>
      <translation>Ce qui est bâti le reste toujours. La prévision ne tient compte ni des prix, ni de la propriété des terrains, ni des nouvelles politiques.</translation>
    </message>
    <message>
      <source>What each scenario changes is assumed, and has not been tested.</source>
      <translation>Ce que change chaque scénario est une hypothèse, qui n’a pas été testée.</translation>
    </message>
    <message>
      <source>Maps of the built-up land in {years}.</source>
      <translation>Cartes de la surface bâtie en {years}.</translation>
    </message>
    <message>
      <source>Slope</source>
      <translation>Pente</translation>
    </message>
    <message>
      <source>Other layers: {names}.</source>
      <translation>Autres couches : {names}.</translation>
    </message>
    <message>
      <source>the map of {}</source>
      <translation>la carte de {}</translation>
    </message>
    <message>
      <source>{year}: {area} km² new</source>
      <translation>{year} : {area} km² de plus</translation>
    </message>
    <message>
      <source>Step {year}: {area} km² new</source>
      <translation>Itération {year} : {area} km² de plus</translation>
    </message>
    <message>
      <source>New urban area (km²)</source>
      <translation>Extension urbaine (km²)</translation>
    </message>
    <message>
      <source>Demo region (synthetic)</source>
      <translation>Région de démo (fictive)</translation>
    </message>
    <message>
      <source>The tools need Python packages that QGIS lacks: {}.</source>
      <translation>Les outils ont besoin de paquets Python qui manquent à QGIS : {}.</translation>
    </message>
    <message>
      <source>Install Python Packages for Urban Growth</source>
      <translation>Installer les paquets Python pour Urban Growth</translation>
    </message>
    <message>
      <source>No package seems to be lacking. Install checks each, and repairs.</source>
      <translation>Aucun paquet ne semble manquer. « Installer » vérifie chacun d’eux et le répare au besoin.</translation>
    </message>
    <message>
      <source>Install</source>
      <translation>Installer</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Fermer</translation>
    </message>
    <message>
      <source>Only without a network: a folder of wheels</source>
      <translation>Sans réseau uniquement : un dossier de wheels</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Annuler</translation>
    </message>
    <message>
      <source>The tools are ready. There is no need to restart QGIS.</source>
      <translation>Les outils sont prêts. Inutile de redémarrer QGIS.</translation>
    </message>
    <message>
      <source>Cancelled. Nothing was installed.</source>
      <translation>Opération annulée. Rien n’a été installé.</translation>
    </message>
    <message>
      <source>The installation failed. The log says why, and what to do.</source>
      <translation>L’installation a échoué. Le journal indique pourquoi, et ce qu’il faut faire.</translation>
    </message>
    <message>
      <source>{some} and {last}</source>
      <translation>{some} et {last}</translation>
    </message>
    <message>
      <source>, </source>
      <translation>, </translation>
    </message>
    <message>
      <source>{value} ({low} to {high})</source>
      <translation>{value} ({low} à {high})</translation>
    </message>
    <message>
      <source>Study Panel</source>
      <translation>Panneau d’étude</translation>
    </message>
    <message>
      <source>Open the Demo Project</source>
      <translation>Ouvrir le projet de démo</translation>
    </message>
    <message>
      <source>Forecast Urban Growth…</source>
      <translation>Prévoir la croissance urbaine…</translation>
    </message>
    <message>
      <source>Growth Over Time</source>
      <translation>Croissance au fil du temps</translation>
    </message>
    <message>
      <source>Copy Workflows to the Modeler</source>
      <translation>Copier les chaînes de traitement dans le modeleur</translation>
    </message>
    <message>
      <source>Reload My Models</source>
      <translation>Recharger mes modèles</translation>
    </message>
    <message>
      <source>Install Python Packages…</source>
      <translation>Installer les paquets Python…</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>Manuel</translation>
    </message>
    <message>
      <source>Install…</source>
      <translation>Installer…</translation>
    </message>
    <message>
      <source>The toolbox is up to date.</source>
      <translation>La boîte à outils est à jour.</translation>
    </message>
    <message>
      <source>Making the demo region…</source>
      <translation>Création de la région de démo…</translation>
    </message>
    <message>
      <source>This copy of the plugin has no manual. Install the ZIP that “make plugin” builds.</source>
      <translation>Cette copie de l’extension n’a pas de manuel. Installez le ZIP produit par « make plugin ».</translation>
    </message>
    <message>
      <source>No web browser could be started. Open {} in one.</source>
      <translation>Aucun navigateur web n’a pu être lancé. Ouvrez {} dans un navigateur.</translation>
    </message>
    <message>
      <source>Copies to edit are under Models in the Processing Toolbox. Their files are in {}.</source>
      <translation>Les copies à modifier sont sous « Modèles », dans la boîte à outils de traitements. Leurs fichiers sont dans {}.</translation>
    </message>
    <message>
      <source>the stated population</source>
      <translation>la population indiquée</translation>
    </message>
    <message>
      <source>the stated area</source>
      <translation>la surface indiquée</translation>
    </message>
    <message>
      <source>The year-built layer to play</source>
      <translation>Couche des années de construction à animer</translation>
    </message>
    <message>
      <source>Year</source>
      <translation>Année</translation>
    </message>
    <message>
      <source>Play or pause</source>
      <translation>Lecture ou pause</translation>
    </message>
    <message>
      <source>Show all years and the other results again</source>
      <translation>Réafficher toutes les années et les autres résultats</translation>
    </message>
    <message>
      <source>Export an animation…</source>
      <translation>Exporter une animation…</translation>
    </message>
    <message>
      <source>Nothing was built in this layer.</source>
      <translation>Rien n’a été bâti dans cette couche.</translation>
    </message>
    <message>
      <source>Run a forecast or a simulation with the Year built output, or add such a layer.</source>
      <translation>Lancez une prévision ou une simulation avec la sortie « Année de construction », ou ajoutez une couche de ce type.</translation>
    </message>
    <message>
      <source>Animated GIF (*.gif)</source>
      <translation>GIF animé (*.gif)</translation>
    </message>
    <message>
      <source>Animated PNG (*.png)</source>
      <translation>PNG animé (*.png)</translation>
    </message>
    <message>
      <source>Export Animation</source>
      <translation>Exporter l’animation</translation>
    </message>
    <message>
      <source>The animation is in {}.</source>
      <translation>L’animation se trouve dans {}.</translation>
    </message>
    <message>
      <source>a Python that can run them</source>
      <translation>un Python capable de les exécuter</translation>
    </message>
    <message>
      <source>Data: {}</source>
      <translation>Données : {}</translation>
    </message>
    <message>
      <source>km</source>
      <translation>km</translation>
    </message>
    <message>
      <source>m</source>
      <translation>m</translation>
    </message>
    <message>
      <source>map units</source>
      <translation>unités de carte</translation>
    </message>
    <message>
      <source>Built up at the start</source>
      <translation>Bâti au départ</translation>
    </message>
    <message>
      <source>Newly built</source>
      <translation>Extension urbaine</translation>
    </message>
    <message>
      <source>Outside the study area</source>
      <translation>Hors zone d’étude</translation>
    </message>
    <message>
      <source>it is a folder</source>
      <translation>c’est un dossier</translation>
    </message>
    <message>
      <source>{path} could not be written ({cause}). Choose another folder or name.</source>
      <translation>Impossible d’écrire {path} ({cause}). Choisissez un autre dossier ou un autre nom.</translation>
    </message>
    <message>
      <source>Check the Classes and Years</source>
      <translation>Vérifier les classes et les années</translation>
    </message>
    <message>
      <source>Change the Amount</source>
      <translation>Modifier le volume</translation>
    </message>
    <message>
      <source>Driver</source>
      <translation>Facteur</translation>
    </message>
    <message>
      <source>Use {layer} as: {use}</source>
      <translation>Utiliser {layer} comme : {use}</translation>
    </message>
    <message>
      <source>Do Not Use {layer}</source>
      <translation>Ne pas utiliser {layer}</translation>
    </message>
    <message>
      <source>{layer} Is Right as It Is</source>
      <translation>{layer} convient en l’état</translation>
    </message>
    <message>
      <source>The trend goes on</source>
      <translation>La tendance se poursuit</translation>
    </message>
    <message>
      <source>An area that I state</source>
      <translation>Une surface que j’indique</translation>
    </message>
    <message>
      <source>A population that I state</source>
      <translation>Une population que j’indique</translation>
    </message>
    <message>
      <source>New homes that I state</source>
      <translation>De nouveaux logements que j’indique</translation>
    </message>
    <message>
      <source>A table of people</source>
      <translation>Un tableau de population</translation>
    </message>
    <message>
      <source> km²</source>
      <translation> km²</translation>
    </message>
    <message>
      <source>Not stated</source>
      <translation>Non indiqué</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>Choisir…</translation>
    </message>
    <message>
      <source>New urban area</source>
      <translation>Extension urbaine</translation>
    </message>
    <message>
      <source>People at the start</source>
      <translation>Habitants au départ</translation>
    </message>
    <message>
      <source>People in the end year</source>
      <translation>Habitants l’année de fin</translation>
    </message>
    <message>
      <source>People in a home</source>
      <translation>Personnes par logement</translation>
    </message>
    <message>
      <source>Amount of growth</source>
      <translation>Volume de croissance</translation>
    </message>
    <message>
      <source>People in {}</source>
      <translation>Habitants en {}</translation>
    </message>
    <message>
      <source>As the population layer</source>
      <translation>Selon la couche de population</translation>
    </message>
    <message>
      <source>No table is chosen.</source>
      <translation>Aucun tableau choisi.</translation>
    </message>
    <message>
      <source>Tables (*.csv *.xlsx *.ods)</source>
      <translation>Tableaux (*.csv *.xlsx *.ods)</translation>
    </message>
    <message>
      <source>Urban at the start</source>
      <translation>Urbain au départ</translation>
    </message>
    <message>
      <source>Urban in the baseline</source>
      <translation>Urbain dans la référence</translation>
    </message>
    <message>
      <source>Veil over the land cover</source>
      <translation>Voile sur l’occupation du sol</translation>
    </message>
    <message>
      <source>As the baseline</source>
      <translation>Comme la référence</translation>
    </message>
    <message>
      <source>Type how much this scenario builds in all, or 0 for the baseline's amount.</source>
      <translation>Saisissez la surface totale à bâtir dans ce scénario, ou 0 pour garder celle de la référence.</translation>
    </message>
    <message>
      <source>Draw on the Map</source>
      <translation>Dessiner sur la carte</translation>
    </message>
    <message>
      <source>Pick a Layer</source>
      <translation>Choisir une couche</translation>
    </message>
    <message>
      <source>This scenario's changes</source>
      <translation>Changements de ce scénario</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Retirer</translation>
    </message>
    <message>
      <source>Remove the chosen change from this scenario</source>
      <translation>Retirer de ce scénario le changement choisi</translation>
    </message>
    <message>
      <source>Left to the model</source>
      <translation>Selon le modèle</translation>
    </message>
    <message>
      <source>How many times a new road multiplies the odds of being built beside it.</source>
      <translation>Par combien une nouvelle route multiplie les chances de voir bâtir à ses abords.</translation>
    </message>
    <message>
      <source>How many times the odds of being built are multiplied in a growth area.</source>
      <translation>Par combien les chances de voir bâtir sont multipliées dans une zone de développement.</translation>
    </message>
    <message>
      <source>Pull of new roads</source>
      <translation>Attrait des nouvelles routes</translation>
    </message>
    <message>
      <source>Pull of growth areas</source>
      <translation>Attrait des zones de développement</translation>
    </message>
    <message>
      <source>From the start</source>
      <translation>Dès le départ</translation>
    </message>
    <message>
      <source>The year in which the chosen change opens or applies, or by which it is built.</source>
      <translation>Année d’ouverture, d’entrée en vigueur ou d’achèvement du changement choisi.</translation>
    </message>
    <message>
      <source>Its year</source>
      <translation>Son année</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nom</translation>
    </message>
    <message>
      <source>Add a change</source>
      <translation>Ajouter un changement</translation>
    </message>
    <message>
      <source>(removed)</source>
      <translation>(couche retirée)</translation>
    </message>
    <message>
      <source>The project has no unused layer of this kind</source>
      <translation>Le projet n’a aucune couche inutilisée de ce type</translation>
    </message>
    <message>
      <source>Click each corner, then right-click to finish. Esc gives up.</source>
      <translation>Cliquez sur chaque sommet, puis faites un clic droit pour terminer. Échap annule.</translation>
    </message>
    <message>
      <source>Protected area</source>
      <translation>Zone protégée</translation>
    </message>
    <message>
      <source>Nothing new is built in it, so its growth goes elsewhere.</source>
      <translation>On n’y bâtit plus rien : la croissance se reporte donc ailleurs.</translation>
    </message>
    <message>
      <source>It applies from {year}.</source>
      <translation>La mesure s’applique à partir de {year}.</translation>
    </message>
    <message>
      <source>New road</source>
      <translation>Nouvelle route</translation>
    </message>
    <message>
      <source>It can draw growth to the land beside it.</source>
      <translation>Elle peut attirer la croissance sur les terrains qui la bordent.</translation>
    </message>
    <message>
      <source>It opens in {year}.</source>
      <translation>Elle ouvre en {year}.</translation>
    </message>
    <message>
      <source>Growth area</source>
      <translation>Zone de développement</translation>
    </message>
    <message>
      <source>Land in it is more likely to be built.</source>
      <translation>Les terrains y ont plus de chances d’être bâtis.</translation>
    </message>
    <message>
      <source>Committed land</source>
      <translation>Terrains avec permis</translation>
    </message>
    <message>
      <source>Land in it is certain to be built.</source>
      <translation>Ces terrains seront bâtis à coup sûr.</translation>
    </message>
    <message>
      <source>It is built by {year}.</source>
      <translation>Leur construction est achevée d’ici {year}.</translation>
    </message>
    <message>
      <source>Urban area (km²)</source>
      <translation>Surface urbaine (km²)</translation>
    </message>
    <message>
      <source>{year}: {area} km²</source>
      <translation>{year} : {area} km²</translation>
    </message>
    <message>
      <source>Urban classes</source>
      <translation>Classes urbaines</translation>
    </message>
    <message>
      <source>Class</source>
      <translation>Classe</translation>
    </message>
    <message>
      <source>Urban</source>
      <translation>Urbain</translation>
    </message>
    <message>
      <source>Never built</source>
      <translation>Inconstructible</translation>
    </message>
    <message>
      <source>Optional, like 2, 21-24</source>
      <translation>Facultatif, par ex. 2, 21-24</translation>
    </message>
    <message>
      <source>Which values are urban, like 2, 21-24 or &gt;=1500.</source>
      <translation>Les valeurs qui sont urbaines, par exemple 2, 21-24 ou &gt;=1500.</translation>
    </message>
    <message>
      <source>Urban values</source>
      <translation>Valeurs urbaines</translation>
    </message>
    <message>
      <source>Tick the classes of {}. Double-click one to name it.</source>
      <translation>Cochez les classes de {}. Double-cliquez sur une classe pour la nommer.</translation>
    </message>
    <message>
      <source>Value {}</source>
      <translation>Valeur {}</translation>
    </message>
    <message>
      <source>Comparing…</source>
      <translation>Comparaison…</translation>
    </message>
    <message>
      <source>All classes of land cover</source>
      <translation>Toutes les classes d’occupation du sol</translation>
    </message>
    <message>
      <source>What to forecast</source>
      <translation>Objet de la prévision</translation>
    </message>
    <message>
      <source> m</source>
      <translation> m</translation>
    </message>
    <message>
      <source>As the maps</source>
      <translation>Comme les cartes</translation>
    </message>
    <message>
      <source>Larger cells make a large region faster.</source>
      <translation>De plus grandes cellules accélèrent le calcul sur une grande région.</translation>
    </message>
    <message>
      <source>Cell size</source>
      <translation>Taille de cellule</translation>
    </message>
    <message>
      <source>Check the Data</source>
      <translation>Vérifier les données</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Rapport</translation>
    </message>
    <message>
      <source>Next</source>
      <translation>Suivant</translation>
    </message>
    <message>
      <source>Check each layer's use and year. It takes two dates to test a forecast.</source>
      <translation>Vérifiez le rôle et l’année de chaque couche. Il faut deux dates pour tester une prévision.</translation>
    </message>
    <message>
      <source>A study starts from maps of urban land or land cover, best of several dates. Add yours to the project and choose Urban map beside each. Or get open data for your city, or try the demo.</source>
      <translation>Une étude part de cartes de la surface urbaine ou de l’occupation du sol, si possible à plusieurs dates. Ajoutez les vôtres au projet et choisissez « Carte urbaine » à côté de chacune. Vous pouvez aussi obtenir des données ouvertes sur votre ville, ou essayer la démo.</translation>
    </message>
    <message>
      <source>Show the layers that are not used ({})</source>
      <translation>Afficher les couches non utilisées ({})</translation>
    </message>
    <message>
      <source>{urban} km² is urban at the last date, and {open} km² is left to build on.</source>
      <translation>La surface urbaine est de {urban} km² à la dernière date, et il reste {open} km² où l’on peut bâtir.</translation>
    </message>
    <message>
      <source>See the warnings beside the layers above.</source>
      <translation>Voir les avertissements à côté des couches ci-dessus.</translation>
    </message>
    <message>
      <source>No class is urban. In the step Data, tick Urban beside at least one.</source>
      <translation>Aucune classe n’est urbaine. À l’étape « Données », cochez « Urbain » pour au moins une classe.</translation>
    </message>
    <message>
      <source>Checking the data…</source>
      <translation>Vérification des données…</translation>
    </message>
    <message>
      <source>Urban Growth Study</source>
      <translation>Étude de croissance urbaine</translation>
    </message>
    <message>
      <source>Steps</source>
      <translation>Étapes</translation>
    </message>
    <message>
      <source>&amp;1 Data</source>
      <translation>&amp;1 Données</translation>
    </message>
    <message>
      <source>&amp;2 Forecast</source>
      <translation>&amp;2 Prévision</translation>
    </message>
    <message>
      <source>&amp;3 Scenarios</source>
      <translation>&amp;3 Scénarios</translation>
    </message>
    <message>
      <source>&amp;4 Share</source>
      <translation>&amp;4 Partage</translation>
    </message>
    <message>
      <source>Progress</source>
      <translation>Progression</translation>
    </message>
    <message>
      <source>Copy as Command</source>
      <translation>Copier la commande</translation>
    </message>
    <message>
      <source>Copy this step's last run as a qgis_process line</source>
      <translation>Copier le dernier calcul de cette étape sous forme de ligne qgis_process</translation>
    </message>
    <message>
      <source>The command is on the clipboard. Paste it into a terminal.</source>
      <translation>La commande est dans le presse-papiers. Collez-la dans un terminal.</translation>
    </message>
    <message>
      <source>A terminal cannot repeat this run. Paste the command into the Python console.</source>
      <translation>Ce calcul ne peut pas être refait dans un terminal. Collez la commande dans la console Python.</translation>
    </message>
    <message>
      <source>City, country</source>
      <translation>Ville, pays</translation>
    </message>
    <message>
      <source>City</source>
      <translation>Ville</translation>
    </message>
    <message>
      <source>Get Data</source>
      <translation>Télécharger</translation>
    </message>
    <message>
      <source>Download open data for this city</source>
      <translation>Télécharger des données ouvertes sur cette ville</translation>
    </message>
    <message>
      <source>Show the settings of the download</source>
      <translation>Afficher les réglages du téléchargement</translation>
    </message>
    <message>
      <source>For This Map…</source>
      <translation>Pour cette carte…</translation>
    </message>
    <message>
      <source>Download open data for what the map shows</source>
      <translation>Télécharger des données ouvertes sur la zone affichée</translation>
    </message>
    <message>
      <source>Use the Demo</source>
      <translation>Essayer la démo</translation>
    </message>
    <message>
      <source>Add a synthetic region to try the steps on</source>
      <translation>Ajouter une région fictive pour essayer les étapes</translation>
    </message>
    <message>
      <source>Type the city's name, with its country if others share that.</source>
      <translation>Saisissez le nom de la ville, et son pays si d’autres villes portent ce nom.</translation>
    </message>
    <message>
      <source>Downloading, which can take some minutes…</source>
      <translation>Téléchargement en cours, qui peut prendre quelques minutes…</translation>
    </message>
    <message>
      <source>The map shows no place yet. Add a base map or your city's boundary, and zoom to the city.</source>
      <translation>La carte ne montre encore aucun lieu. Ajoutez un fond de carte ou les limites de votre ville, puis zoomez sur la ville.</translation>
    </message>
    <message>
      <source>20 years on</source>
      <translation>20 ans plus tard</translation>
    </message>
    <message>
      <source>Show the figures of the test</source>
      <translation>Afficher les chiffres du test</translation>
    </message>
    <message>
      <source>Save the project first to keep the results beside it, and not in your QGIS profile.</source>
      <translation>Enregistrez d’abord le projet pour garder les résultats à côté de lui, et non dans votre profil QGIS.</translation>
    </message>
    <message>
      <source>Run the Forecast</source>
      <translation>Lancer la prévision</translation>
    </message>
    <message>
      <source>End year</source>
      <translation>Année de fin</translation>
    </message>
    <message>
      <source>The land that these people need is worked out by the forecast.</source>
      <translation>La prévision calcule la surface nécessaire à ces habitants.</translation>
    </message>
    <message>
      <source>The trend adds {area} km² by {year}. There is about an 80% chance that between {low} and {high} km² is added, which is the shaded range.</source>
      <translation>La tendance ajoute {area} km² d’ici {year}. Il y a environ 80 % de chances que la hausse soit comprise entre {low} et {high} km² : c’est la fourchette ombrée.</translation>
    </message>
    <message>
      <source>These maps show no past growth to go by. State an area, or add an earlier map.</source>
      <translation>Ces cartes ne montrent aucune croissance passée sur laquelle s’appuyer. Indiquez une surface, ou ajoutez une carte plus ancienne.</translation>
    </message>
    <message>
      <source>The trend is drawn here once the data has been checked.</source>
      <translation>La tendance s’affichera ici une fois les données vérifiées.</translation>
    </message>
    <message>
      <source>These layers are not used until you answer the question in the step Data: {}.</source>
      <translation>Ces couches ne seront pas utilisées tant que vous n’aurez pas répondu à la question de l’étape « Données » : {}.</translation>
    </message>
    <message>
      <source>The data or the settings have changed since this forecast. Run it again.</source>
      <translation>Les données ou les réglages ont changé depuis cette prévision. Relancez-la.</translation>
    </message>
    <message>
      <source>But it may mislead.</source>
      <translation>Mais elle peut induire en erreur.</translation>
    </message>
    <message>
      <source>Fitting, testing and forecasting…</source>
      <translation>Calage, test et prévision…</translation>
    </message>
    <message>
      <source>In which unit is this slope?</source>
      <translation>En quelle unité est cette pente ?</translation>
    </message>
    <message>
      <source>What does this layer show?</source>
      <translation>Que représente cette couche ?</translation>
    </message>
    <message>
      <source>Not used</source>
      <translation>Non utilisée</translation>
    </message>
    <message>
      <source>Year?</source>
      <translation>Année ?</translation>
    </message>
    <message>
      <source>It is right as it is</source>
      <translation>Elle convient en l’état</translation>
    </message>
    <message>
      <source>Confirm {}</source>
      <translation>Confirmer {}</translation>
    </message>
    <message>
      <source>Use of {}</source>
      <translation>Rôle de {}</translation>
    </message>
    <message>
      <source>Year of {}</source>
      <translation>Année de {}</translation>
    </message>
    <message>
      <source>The date of the map. A map of the year in which land was built needs none.</source>
      <translation>La date de la carte. Inutile pour une carte des années de construction.</translation>
    </message>
    <message>
      <source>Yearly from 2017 (Esri)</source>
      <translation>Chaque année depuis 2017 (Esri)</translation>
    </message>
    <message>
      <source>1985 to 2015 (WSF)</source>
      <translation>1985 à 2015 (WSF)</translation>
    </message>
    <message>
      <source>1975 to 2020 (GHSL)</source>
      <translation>1975 à 2020 (GHSL)</translation>
    </message>
    <message>
      <source>Baseline</source>
      <translation>Référence</translation>
    </message>
    <message>
      <source>No layer is an urban map. In the step Data, choose Urban map beside at least one.</source>
      <translation>Aucune couche n’est une carte urbaine. À l’étape « Données », choisissez « Carte urbaine » pour au moins une couche.</translation>
    </message>
    <message>
      <source>{} has no year. Give it one in the step Data.</source>
      <translation>{} n’a pas d’année. Indiquez-la à l’étape « Données ».</translation>
    </message>
    <message>
      <source>Say how many people live in a home, in the step Forecast.</source>
      <translation>Indiquez le nombre de personnes par logement à l’étape « Prévision ».</translation>
    </message>
    <message>
      <source>The table of people is missing. Choose one in the step Forecast.</source>
      <translation>Il manque le tableau de population. Choisissez-en un à l’étape « Prévision ».</translation>
    </message>
    <message>
      <source>Check the data first, so that the year of the start is known.</source>
      <translation>Vérifiez d’abord les données, pour que l’année de départ soit connue.</translation>
    </message>
    <message>
      <source>State the people at the start, and the people or new homes to come, in the step Forecast.</source>
      <translation>À l’étape « Prévision », indiquez le nombre d’habitants au départ, puis les habitants ou les nouveaux logements à venir.</translation>
    </message>
    <message>
      <source>A scenario changes the baseline. Run that first, in the step Forecast.</source>
      <translation>Un scénario modifie la prévision de référence. Lancez-la d’abord, à l’étape « Prévision ».</translation>
    </message>
    <message>
      <source>A layer of {} is no longer in the project. Remove it from the scenario's changes.</source>
      <translation>Une couche du scénario « {} » n’est plus dans le projet. Retirez-la des changements de ce scénario.</translation>
    </message>
    <message>
      <source>{} changes nothing yet. Draw on the map, pick a layer, or state another amount.</source>
      <translation>« {} » ne change encore rien. Dessinez sur la carte, choisissez une couche ou indiquez une autre surface.</translation>
    </message>
    <message>
      <source>Urban map</source>
      <translation>Carte urbaine</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>Altitude</translation>
    </message>
    <message>
      <source>Slope in %</source>
      <translation>Pente en %</translation>
    </message>
    <message>
      <source>Slope in degrees</source>
      <translation>Pente en degrés</translation>
    </message>
    <message>
      <source>Never built where 0</source>
      <translation>Inconstructible si 0</translation>
    </message>
    <message>
      <source>Population</source>
      <translation>Population</translation>
    </message>
    <message>
      <source>Planned homes a hectare</source>
      <translation>Logements prévus par hectare</translation>
    </message>
    <message>
      <source>Runs</source>
      <translation>Calculs</translation>
    </message>
    <message>
      <source>Run</source>
      <translation>Calcul</translation>
    </message>
    <message>
      <source>New km²</source>
      <translation>km² en plus</translation>
    </message>
    <message>
      <source>New Scenario</source>
      <translation>Nouveau scénario</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Supprimer</translation>
    </message>
    <message>
      <source>Take this scenario off the list. Its files stay.</source>
      <translation>Retirer ce scénario de la liste. Ses fichiers sont conservés.</translation>
    </message>
    <message>
      <source>Show its difference from the baseline</source>
      <translation>Afficher son écart avec la référence</translation>
    </message>
    <message>
      <source>Scenario's Report</source>
      <translation>Rapport du scénario</translation>
    </message>
    <message>
      <source>Comparison's Report</source>
      <translation>Rapport comparatif</translation>
    </message>
    <message>
      <source>Run the Scenario</source>
      <translation>Lancer le scénario</translation>
    </message>
    <message>
      <source>Compare</source>
      <translation>Comparer</translation>
    </message>
    <message>
      <source>Set every scenario that is up to date beside the baseline</source>
      <translation>Comparer à la référence tous les scénarios à jour</translation>
    </message>
    <message>
      <source>Not run</source>
      <translation>Non lancé</translation>
    </message>
    <message>
      <source>Out of date</source>
      <translation>À relancer</translation>
    </message>
    <message>
      <source>A scenario is the baseline with something changed. Choose a run to see its map.</source>
      <translation>Un scénario reprend la prévision de référence en y changeant quelque chose. Choisissez un calcul pour voir sa carte.</translation>
    </message>
    <message>
      <source>Scenario {}</source>
      <translation>Scénario {}</translation>
    </message>
    <message>
      <source>Running {}…</source>
      <translation>Calcul en cours : {}…</translation>
    </message>
    <message>
      <source>This project's study is damaged or from a later version. Any change here starts a new one.</source>
      <translation>L’étude de ce projet est endommagée ou provient d’une version plus récente. Toute modification faite ici démarre une nouvelle étude.</translation>
    </message>
    <message>
      <source>The study's files cannot be written ({}). Save the project in a folder that you can write to.</source>
      <translation>Impossible d’écrire les fichiers de l’étude ({}). Enregistrez le projet dans un dossier où vous avez le droit d’écrire.</translation>
    </message>
    <message>
      <source>The tool stopped without saying why. Try it from the toolbox.</source>
      <translation>L’outil s’est arrêté sans explication. Essayez-le depuis la boîte à outils.</translation>
    </message>
    <message>
      <source>The scenarios in the brief</source>
      <translation>Scénarios de la note de synthèse</translation>
    </message>
    <message>
      <source>Draw the maps on the project's base map</source>
      <translation>Dessiner les cartes sur le fond de carte du projet</translation>
    </message>
    <message>
      <source>Open as a Layout</source>
      <translation>Ouvrir en mise en page</translation>
    </message>
    <message>
      <source>Add a print layout to the project, to edit</source>
      <translation>Ajouter au projet une mise en page modifiable</translation>
    </message>
    <message>
      <source>Export a PDF…</source>
      <translation>Exporter un PDF…</translation>
    </message>
    <message>
      <source>Export an Animation…</source>
      <translation>Exporter une animation…</translation>
    </message>
    <message>
      <source>The brief</source>
      <translation>Note de synthèse</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Titre</translation>
    </message>
    <message>
      <source>Growth year by year</source>
      <translation>La croissance année par année</translation>
    </message>
    <message>
      <source>The animation shows one possible future, framed as the map is now.</source>
      <translation>L’animation montre un avenir possible, avec le cadrage actuel de la carte.</translation>
    </message>
    <message>
      <source>A few pages for a council: the findings, each ticked scenario, tables, and how far to trust them.</source>
      <translation>Quelques pages pour les élus : les résultats, chaque scénario coché, des tableaux, et jusqu’où s’y fier.</translation>
    </message>
    <message>
      <source>There is nothing to share until a forecast has run.</source>
      <translation>Il n’y a rien à partager tant qu’aucune prévision n’a été calculée.</translation>
    </message>
    <message>
      <source>Scenarios that are out of date or have not been run are left out.</source>
      <translation>Les scénarios à relancer ou non lancés ne sont pas inclus.</translation>
    </message>
    <message>
      <source>The layout is under Project &gt; Layouts.</source>
      <translation>La mise en page se trouve sous Projet &gt; Mises en page.</translation>
    </message>
    <message>
      <source>Export a PDF</source>
      <translation>Exporter un PDF</translation>
    </message>
    <message>
      <source>PDF (*.pdf)</source>
      <translation>PDF (*.pdf)</translation>
    </message>
    <message>
      <source>The PDF is {}.</source>
      <translation>Le PDF se trouve ici : {}.</translation>
    </message>
    <message>
      <source>Exporting the PDF…</source>
      <translation>Export du PDF…</translation>
    </message>
    <message>
      <source>{} has no year-built map with growth in it. Run it again, with an amount above 0.</source>
      <translation>« {} » n’a pas de carte des années de construction montrant une croissance. Relancez le calcul avec un volume supérieur à 0.</translation>
    </message>
    <message>
      <source>{name}: one possible future, and not a prediction. The new building expected in all is {area}.</source>
      <translation>{name} : un avenir possible, et non une prédiction. L’extension urbaine attendue est de {area} au total.</translation>
    </message>
    <message>
      <source>The report is no longer there. Run this step again.</source>
      <translation>Le rapport n’existe plus. Relancez cette étape.</translation>
    </message>
    <message>
      <source>No browser could be started. The report is {}.</source>
      <translation>Aucun navigateur n’a pu être lancé. Le rapport se trouve ici : {}.</translation>
    </message>
    <message>
      <source>Choose one of the layer's fields (Alt+Down)</source>
      <translation>Choisir un champ de la couche (Alt+Bas)</translation>
    </message>
    <message>
      <source>Choose a field, or type its name</source>
      <translation>Choisissez un champ ou saisissez son nom</translation>
    </message>
    <message>
      <source>{} has no vector layer with fields</source>
      <translation>« {} » n’a aucune couche vecteur avec des champs</translation>
    </message>
    <message>
      <source>Selected features only</source>
      <translation>Entités sélectionnées uniquement</translation>
    </message>
    <message>
      <source>Of each vector layer that has a selection, use only that.</source>
      <translation>Dans chaque couche vecteur qui a une sélection, n’utiliser que celle-ci.</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Paramètres</translation>
    </message>
    <message>
      <source>Outputs</source>
      <translation>Sorties</translation>
    </message>
    <message>
      <source>Advanced parameters</source>
      <translation>Paramètres avancés</translation>
    </message>
    <message>
      <source>Further outputs</source>
      <translation>Autres sorties</translation>
    </message>
    <message>
      <source>{label} ({name}) is missing. {help}</source>
      <translation>Il manque « {label} » ({name}). {help}</translation>
    </message>
    <message>
      <source>Selected features only (SELECTED_ONLY) has no effect: no input layer has a selection, so all features are used. Select some, or turn it off.</source>
      <translation>L’option « Entités sélectionnées uniquement » (SELECTED_ONLY) est sans effet : aucune couche en entrée n’a de sélection, donc toutes les entités sont utilisées. Sélectionnez-en, ou désactivez l’option.</translation>
    </message>
    <message>
      <source>{tool} has no parameter {name}, so it is ignored. Check its spelling.</source>
      <translation>{tool} n’a pas de paramètre {name}, qui est donc ignoré. Vérifiez son orthographe.</translation>
    </message>
    <message>
      <source>The outputs could not be written ({}). Free some space or choose another folder.</source>
      <translation>Impossible d’écrire les sorties ({}). Libérez de l’espace ou choisissez un autre dossier.</translation>
    </message>
    <message>
      <source>Your own models were left out. {cause}</source>
      <translation>Vos propres modèles n’ont pas été chargés. {cause}</translation>
    </message>
    <message>
      <source>Reading took over {} s</source>
      <translation>La lecture a pris plus de {} s</translation>
    </message>
    <message>
      <source>The model in {file} was left out. {cause}. Correct or remove it.</source>
      <translation>Le modèle du fichier {file} n’a pas été chargé. {cause}. Corrigez-le ou supprimez-le.</translation>
    </message>
    <message>
      <source>Python stopped while reading it</source>
      <translation>Python s’est arrêté pendant sa lecture</translation>
    </message>
    <message>
      <source>CSV files (*.csv)</source>
      <translation>Fichiers CSV (*.csv)</translation>
    </message>
    <message>
      <source>HTML files (*.html)</source>
      <translation>Fichiers HTML (*.html)</translation>
    </message>
    <message>
      <source>Model files (*.json)</source>
      <translation>Fichiers de modèle (*.json)</translation>
    </message>
    <message>
      <source>Python could not be started from {path} ({cause}). {remedy}</source>
      <translation>Impossible de lancer Python depuis {path} ({cause}). {remedy}</translation>
    </message>
    <message>
      <source>The system stopped the run, probably for lack of memory. Use a larger Cell size or fewer Workers.</source>
      <translation>Le système a arrêté le calcul, probablement par manque de mémoire. Augmentez « Taille de cellule » ou réduisez « Cœurs de calcul ».</translation>
    </message>
    <message>
      <source>The run ended unexpectedly (code {code}). Earlier outputs are unchanged. The Python packages may be at fault. {remedy}</source>
      <translation>Le calcul s’est arrêté de façon inattendue (code {code}). Les sorties précédentes sont inchangées. Les paquets Python sont peut-être en cause. {remedy}</translation>
    </message>
    <message>
      <source>Repair the Python that URBAN_GROWTH_PYTHON names, or unset that variable.</source>
      <translation>Réparez le Python désigné par URBAN_GROWTH_PYTHON, ou supprimez cette variable.</translation>
    </message>
    <message>
      <source>Choose Plugins &gt; Urban Growth &gt; Install Python Packages, or run: qgis_process run urbangrowth:install_packages</source>
      <translation>Choisissez Extensions &gt; Urban Growth &gt; Installer les paquets Python, ou exécutez : qgis_process run urbangrowth:install_packages</translation>
    </message>
    <message>
      <source>Urban Growth needs Python packages that {python} lacks: {names}. {remedy}</source>
      <translation>Urban Growth a besoin de paquets Python qui manquent à {python} : {names}. {remedy}</translation>
    </message>
    <message>
      <source>Checking the packages, and compiling for this computer…</source>
      <translation>Vérification des paquets et compilation pour cet ordinateur…</translation>
    </message>
    <message>
      <source>Checking…</source>
      <translation>Vérification…</translation>
    </message>
    <message>
      <source>a working Python ({})</source>
      <translation>un Python qui fonctionne ({})</translation>
    </message>
    <message>
      <source>Nothing was installed, as the packages have no wheels for this system ({}). Install them with the system's own package manager, or set URBAN_GROWTH_PYTHON to a Python that has them.</source>
      <translation>Rien n’a été installé, car les paquets n’ont pas de wheels pour ce système ({}). Installez-les avec le gestionnaire de paquets du système, ou faites pointer URBAN_GROWTH_PYTHON vers un Python qui en dispose.</translation>
    </message>
    <message>
      <source>Nothing was installed, as the disk that holds {} has less than 1.2 GB free. Free some space.</source>
      <translation>Rien n’a été installé, car il reste moins de 1,2 Go sur le disque qui contient {}. Libérez de l’espace.</translation>
    </message>
    <message>
      <source>Fetching the installer, uv…</source>
      <translation>Téléchargement de l’installateur, uv…</translation>
    </message>
    <message>
      <source>Check that {folder} holds every wheel that {pins} lists, for this system.</source>
      <translation>Vérifiez que {folder} contient, pour ce système, tous les wheels listés dans {pins}.</translation>
    </message>
    <message>
      <source>Check the network, and the proxy under Settings &gt; Options &gt; Network. Without a network, bring a folder of the wheels that {pins} lists.</source>
      <translation>Vérifiez le réseau, ainsi que le proxy sous Préférences &gt; Options &gt; Réseau. Sans réseau, fournissez un dossier contenant les wheels listés dans {pins}.</translation>
    </message>
    <message>
      <source>Nothing was installed. {advice} The cause was: {cause}</source>
      <translation>Rien n’a été installé. {advice} Cause : {cause}</translation>
    </message>
    <message>
      <source>The new environment lacks {}.</source>
      <translation>Il manque {} dans le nouvel environnement.</translation>
    </message>
    <message>
      <source>Fetching Python {}…</source>
      <translation>Téléchargement de Python {}…</translation>
    </message>
    <message>
      <source>A standalone Python could not be had: {}</source>
      <translation>Impossible d’obtenir un Python autonome : {}</translation>
    </message>
    <message>
      <source>QGIS's Python failed: {}</source>
      <translation>Le Python de QGIS a échoué : {}</translation>
    </message>
    <message>
      <source>Downloading and unpacking…</source>
      <translation>Téléchargement et décompression…</translation>
    </message>
    <message>
      <source>Nothing was installed, as there is no folder of wheels at “{}”. Choose the folder that holds them.</source>
      <translation>Rien n’a été installé, car il n’y a pas de dossier de wheels à l’emplacement « {} ». Choisissez le dossier qui les contient.</translation>
    </message>
    <message>
      <source>Nothing was installed, as this copy of the plugin knows no package index and there is no pip to ask. Install the plugin from the ZIP that `make plugin` builds, or set PIP_INDEX_URL.</source>
      <translation>Rien n’a été installé, car cette copie de l’extension ne connaît aucun index de paquets et il n’y a pas de pip à interroger. Installez l’extension depuis le ZIP produit par `make plugin`, ou définissez PIP_INDEX_URL.</translation>
    </message>
    <message>
      <source>The wheel of uv {} for this system was not found.</source>
      <translation>Le wheel de uv {} pour ce système est introuvable.</translation>
    </message>
    <message>
      <source>The wheel of uv is damaged, or is not the one that was tested.</source>
      <translation>Le wheel de uv est endommagé, ou n’est pas celui qui a été testé.</translation>
    </message>
    <message>
      <source>Workflows</source>
      <translation>Chaînes de traitement</translation>
    </message>
    <message>
      <source>Set up</source>
      <translation>Installation</translation>
    </message>
    <message>
      <source>{} is unavailable in QGIS. Repair its data source.</source>
      <translation>La couche {} est indisponible dans QGIS. Réparez sa source de données.</translation>
    </message>
    <message>
      <source>{} is neither a raster nor a layer of shapes. Choose one that is.</source>
      <translation>{} n’est ni un raster ni une couche de géométries. Choisissez une couche de l’un de ces types.</translation>
    </message>
    <message>
      <source>{} is a table without shapes, which can only be read as a whole, saved file. Export it as CSV, or run Create Points Layer from Table on it.</source>
      <translation>{} est une table sans géométrie, qui ne peut être lue que sous forme de fichier entier et enregistré. Exportez-la en CSV, ou appliquez-lui « Créer une couche de points à partir d’une table ».</translation>
    </message>
    <message>
      <source>A tested set of packages is downloaded from the Python Package Index, or the index that pip is set up for: {size} MB, which take about 1 GB. On macOS, and where QGIS's own Python cannot run them, a standalone Python of some 30 MB comes too. All goes into {folder}, which only this plugin uses. QGIS's own packages are not changed. To undo it, delete the environment there.</source>
      <translation>Un ensemble de paquets testé est téléchargé depuis le Python Package Index, ou depuis l’index configuré pour pip : {size} Mo, qui occupent ensuite environ 1 Go. Sous macOS, et lorsque le Python de QGIS ne peut pas les exécuter, un Python autonome d’environ 30 Mo s’y ajoute. Tout est placé dans {folder}, que seule cette extension utilise. Les paquets de QGIS ne sont pas modifiés. Pour revenir en arrière, supprimez l’environnement qui s’y trouve.</translation>
    </message>
    <message>
      <source>Install Python packages</source>
      <translation>Installer les paquets Python</translation>
    </message>
    <message>
      <source>dependencies</source>
      <translation>dépendances</translation>
    </message>
    <message>
      <source>missing</source>
      <translation>manquant</translation>
    </message>
    <message>
      <source>Only say what is lacking</source>
      <translation>Indiquer seulement ce qui manque</translation>
    </message>
    <message>
      <source>Folder of wheels, to install without a network</source>
      <translation>Dossier de wheels, pour installer sans réseau</translation>
    </message>
    <message>
      <source>Packages that were lacking</source>
      <translation>Paquets qui manquaient</translation>
    </message>
    <message>
      <source>Packages that were installed</source>
      <translation>Paquets installés</translation>
    </message>
    <message>
      <source>The plugin's folder of packages</source>
      <translation>Dossier des paquets de l’extension</translation>
    </message>
    <message>
      <source>Nothing is lacking.</source>
      <translation>Il ne manque rien.</translation>
    </message>
    <message>
      <source>Lacking: {}.</source>
      <translation>Il manque : {}.</translation>
    </message>
    <message>
      <source>The packages are already being installed. Wait until that has finished.</source>
      <translation>Les paquets sont déjà en cours d’installation. Attendez qu’elle se termine.</translation>
    </message>
    <message>
      <source>Nothing was installed, as {} cannot be written. Make it writable, or use another QGIS profile.</source>
      <translation>Rien n’a été installé, car il est impossible d’écrire dans {}. Autorisez-y l’écriture, ou utilisez un autre profil QGIS.</translation>
    </message>
    <message>
      <source>{} is copied through QGIS: {:,} x {:,} cells.</source>
      <translation>Copie de {} par QGIS : {:,} x {:,} cellules.</translation>
    </message>
    <message>
      <source>{} could not be copied. Export it as GeoTIFF, and use that.</source>
      <translation>Impossible de copier {}. Exportez cette couche en GeoTIFF, et utilisez le fichier obtenu.</translation>
    </message>
    <message>
      <source>{} is a picture from a map service, with no cell values. Download the data as GeoTIFF.</source>
      <translation>{} est une image issue d’un service de cartes, sans valeurs de cellules. Téléchargez les données en GeoTIFF.</translation>
    </message>
    <message>
      <source>the layer {} has unsaved edits</source>
      <translation>la couche {} a des modifications non enregistrées</translation>
    </message>
    <message>
      <source>Save the edits to another file or discard them</source>
      <translation>Enregistrez les modifications dans un autre fichier ou abandonnez-les</translation>
    </message>
    <message>
      <source>If it is right as it is, add {layer} to Confirmed layers (CONFIRMED).</source>
      <translation>Si la couche convient en l’état, ajoutez {layer} à « Couches confirmées » (CONFIRMED).</translation>
    </message>
    <message>
      <source>The same goes for {layers}.</source>
      <translation>Il en va de même pour {layers}.</translation>
    </message>
    <message>
      <source>{some} and {count:,} more</source>
      <translation>{some} et {count:,} de plus</translation>
    </message>
    <message>
      <source>set {option} or end the path in |band=2</source>
      <translation>renseignez {option} ou terminez le chemin par |band=2</translation>
    </message>
    <message>
      <source>end the path in |band=2, or in QGIS show that band alone</source>
      <translation>terminez le chemin par |band=2, ou n’affichez que cette bande dans QGIS</translation>
    </message>
    <message>
      <source>no data at all</source>
      <translation>uniquement des cellules sans données</translation>
    </message>
    <message>
      <source>values from {low:.6g} to {high:.6g}</source>
      <translation>des valeurs de {low:.6g} à {high:.6g}</translation>
    </message>
    <message>
      <source>{value:.6g} ({count:,} cells)</source>
      <translation>{value:.6g} ({count:,} cellules)</translation>
    </message>
    <message>
      <source>only the value {value}</source>
      <translation>uniquement la valeur {value}</translation>
    </message>
    <message>
      <source>the values {values}</source>
      <translation>les valeurs {values}</translation>
    </message>
    <message>
      <source>It looks like a colour picture: to choose classes by colour, give values like #dc1414.</source>
      <translation>Il semble s’agir d’une image en couleurs : pour choisir les classes par couleur, donnez des valeurs comme #dc1414.</translation>
    </message>
    <message>
      <source>{name} ({count:,} cells)</source>
      <translation>{name} ({count:,} cellules)</translation>
    </message>
    <message>
      <source>only the class {name}</source>
      <translation>uniquement la classe {name}</translation>
    </message>
    <message>
      <source>the classes {names}</source>
      <translation>les classes {names}</translation>
    </message>
    <message>
      <source>They are left out at every date.</source>
      <translation>Ces cellules sont ignorées à toutes les dates.</translation>
    </message>
    <message>
      <source>They are left out.</source>
      <translation>Ces cellules sont ignorées.</translation>
    </message>
    <message>
      <source>They take its median value.</source>
      <translation>Ces cellules prennent la valeur médiane de la couche.</translation>
    </message>
    <message>
      <source>excluded</source>
      <translation>exclu</translation>
    </message>
    <message>
      <source>To settle that, give the dates in Years (YEARS) or Start year (START_YEAR).</source>
      <translation>Pour lever le doute, indiquez les dates dans « Années » (YEARS) ou « Année de départ » (START_YEAR).</translation>
    </message>
    <message>
      <source>To settle that, give the dates in Years (YEARS).</source>
      <translation>Pour lever le doute, indiquez les dates dans « Années » (YEARS).</translation>
    </message>
    <message>
      <source>To settle that, give the date in Start year (START_YEAR).</source>
      <translation>Pour lever le doute, indiquez la date dans « Année de départ » (START_YEAR).</translation>
    </message>
    <message>
      <source>No cells of {layer} match Urban values ({rule}): in the study area it holds {held}.</source>
      <translation>Aucune cellule de {layer} ne correspond à « Valeurs urbaines » ({rule}) : dans la zone d’étude, la couche contient {held}.</translation>
    </message>
    <message>
      <source>No cells of {layer} are urban: in the study area it holds {held}.</source>
      <translation>Aucune cellule de {layer} n’est urbaine : dans la zone d’étude, la couche contient {held}.</translation>
    </message>
    <message>
      <source>taken as urban</source>
      <translation>considéré comme urbain</translation>
    </message>
    <message>
      <source>No cells of the study area are urban in {layer}.</source>
      <translation>Aucune cellule de la zone d’étude n’est urbaine dans {layer}.</translation>
    </message>
    <message>
      <source>Check Demand unit (DEMAND_UNIT), and the table's row and column.</source>
      <translation>Vérifiez « Unité de la demande » (DEMAND_UNIT), ainsi que la ligne et la colonne du tableau.</translation>
    </message>
    <message>
      <source>Check its unit.</source>
      <translation>Vérifiez son unité.</translation>
    </message>
    <message>
      <source> in some zones</source>
      <translation> dans certaines zones</translation>
    </message>
    <message>
      <source>: only {km2} is open</source>
      <translation> : il ne reste que {km2} de terrain disponible</translation>
    </message>
    <message>
      <source>It holds {held}. Say which forbid growth in Excluded values (EXCLUDED_VALUES).</source>
      <translation>La couche contient {held}. Indiquez ce qui interdit la croissance dans « Valeurs exclues » (EXCLUDED_VALUES).</translation>
    </message>
    <message>
      <source>Excluded land ({layers})</source>
      <translation>L’ensemble « Terrains exclus » ({layers})</translation>
    </message>
    <message>
      <source>, with {share:.0%} of its past growth</source>
      <translation>, dont {share:.0%} de sa croissance passée</translation>
    </message>
    <message>
      <source>Check which of its values forbid growth in Excluded values (EXCLUDED_VALUES). A distance belongs in a forecast's DRIVERS.</source>
      <translation>Vérifiez dans « Valeurs exclues » (EXCLUDED_VALUES) lesquelles de ses valeurs interdisent la croissance. Dans une prévision, une distance s’utilise comme DRIVERS.</translation>
    </message>
    <message>
      <source>If 1 marks where building is allowed, as in PLUS and FLUS, set Excluded values (EXCLUDED_VALUES) to 0.</source>
      <translation>Si 1 indique où il est permis de bâtir, comme dans PLUS et FLUS, réglez « Valeurs exclues » (EXCLUDED_VALUES) sur 0.</translation>
    </message>
    <message>
      <source>If only some of its features forbid growth, choose them with Excluded values (EXCLUDED_VALUES) and Excluded class field. If it marks where building is allowed, give it as Study area.</source>
      <translation>Si seules certaines de ses entités interdisent la croissance, choisissez-les avec « Valeurs exclues » (EXCLUDED_VALUES) et « Champ des classes exclues ». Si la couche indique où il est permis de bâtir, utilisez-la comme « Zone d’étude ».</translation>
    </message>
    <message>
      <source>hardly slows growth</source>
      <translation>freine à peine la croissance</translation>
    </message>
    <message>
      <source>may not be what is meant</source>
      <translation>n’a peut-être pas l’effet voulu</translation>
    </message>
    <message>
      <source>slope</source>
      <translation>une pente</translation>
    </message>
    <message>
      <source>degrees</source>
      <translation>degrés</translation>
    </message>
    <message>
      <source>percent</source>
      <translation>pourcentage</translation>
    </message>
    <message>
      <source>slopes that were scaled from 0 to 1</source>
      <translation>des pentes ramenées entre 0 et 1</translation>
    </message>
    <message>
      <source>elevation</source>
      <translation>une altitude</translation>
    </message>
    <message>
      <source>a mask</source>
      <translation>un masque</translation>
    </message>
    <message>
      <source>a map of classes</source>
      <translation>une carte de classes</translation>
    </message>
    <message>
      <source>a distance</source>
      <translation>une distance</translation>
    </message>
    <message>
      <source>a count of people or buildings</source>
      <translation>un nombre d’habitants ou de bâtiments</translation>
    </message>
    <message>
      <source>no data</source>
      <translation>uniquement des cellules sans données</translation>
    </message>
    <message>
      <source>values from {low:,.6g} to {high:,.6g}</source>
      <translation>des valeurs de {low:,.6g} à {high:,.6g}</translation>
    </message>
    <message>
      <source>{value:g}</source>
      <translation>{value:g}</translation>
    </message>
    <message>
      <source>only the values {values}</source>
      <translation>uniquement les valeurs {values}</translation>
    </message>
    <message>
      <source>Nothing is built where the slope is unknown.</source>
      <translation>Rien n’est bâti là où la pente est inconnue.</translation>
    </message>
    <message>
      <source>They are taken to be open land.</source>
      <translation>Ces cellules sont considérées comme non bâties.</translation>
    </message>
    <message>
      <source>They are open in {other}, and are left out.</source>
      <translation>Ces cellules sont non bâties dans {other}, et sont ignorées.</translation>
    </message>
    <message>
      <source>off the map or wholly urban</source>
      <translation>hors de la carte ou entièrement urbaines</translation>
    </message>
    <message>
      <source>off the map</source>
      <translation>hors de la carte</translation>
    </message>
    <message>
      <source>These zones have no data, being {cause}, so their figures are left empty: {zones}.</source>
      <translation>Ces zones n’ont pas de données, car elles sont {cause} ; leurs chiffres restent donc vides : {zones}.</translation>
    </message>
    <message>
      <source>These zones lie partly off the map or on cells without data, so their figures are for the mapped part only: {zones}.</source>
      <translation>Ces zones sont en partie hors de la carte ou sur des cellules sans données ; leurs chiffres ne portent donc que sur la partie cartographiée : {zones}.</translation>
    </message>
    <message>
      <source>Their growth is listed under No data.</source>
      <translation>Leur croissance figure sous « No data » (sans données).</translation>
    </message>
    <message>
      <source>They count as not exposed.</source>
      <translation>Ces cellules sont comptées hors zone à risque.</translation>
    </message>
    <message>
      <source>No walker starts there.</source>
      <translation>Aucun marcheur ne part de ces cellules.</translation>
    </message>
    <message>
      <source>The committed land exceeds {amount} by {km2}. It is all built, which leaves nothing for other land there. State a larger amount, or check Committed land (COMMITTED).</source>
      <translation>Les terrains avec permis dépassent de {km2} {amount}. Ils sont tous bâtis, ce qui n’y laisse rien pour les autres terrains. Indiquez un volume plus élevé, ou vérifiez « Terrains avec permis » (COMMITTED).</translation>
    </message>
    <message>
      <source>the amount of growth</source>
      <translation>le volume de croissance</translation>
    </message>
    <message>
      <source>the amount of growth in some zones</source>
      <translation>le volume de croissance de certaines zones</translation>
    </message>
    <message>
      <source>{layer} gives the land on it only {times:.1f} times the odds, so it draws little or no growth. If you expect more, state Pull of new roads (ROAD_PULL).</source>
      <translation>{layer} ne multiplie que par {times:.1f} les chances de voir bâtir sur son tracé, et n’attire donc que peu ou pas de croissance. Si vous en attendez davantage, renseignez « Attrait des nouvelles routes » (ROAD_PULL).</translation>
    </message>
    <message>
      <source>the land outside the zones</source>
      <translation>le territoire hors zones</translation>
    </message>
    <message>
      <source>{zone} ({people:,.0f})</source>
      <translation>{zone} ({people:,.0f})</translation>
    </message>
    <message>
      <source>Exclude less land, or raise Infill share (INFILL_SHARE).</source>
      <translation>Excluez moins de terrains, ou augmentez « Part de densification » (INFILL_SHARE).</translation>
    </message>
    <message>
      <source>Allow higher densities or more land, or raise Infill share (INFILL_SHARE).</source>
      <translation>Autorisez des densités plus fortes ou davantage de terrains, ou augmentez « Part de densification » (INFILL_SHARE).</translation>
    </message>
    <message>
      <source>, in {zones}</source>
      <translation>, aux endroits suivants : {zones}</translation>
    </message>
    <message>
      <source>{km2} of the committed land has no density, so nobody lives there.</source>
      <translation>Sur {km2}, les terrains avec permis n’ont pas de densité : personne n’y habite donc.</translation>
    </message>
    <message>
      <source>{km2} of the committed land lies on excluded land. It is built all the same, as it has permission. If it should not be, take it out of Committed land (COMMITTED).</source>
      <translation>Sur {km2}, les terrains avec permis recouvrent des terrains exclus. Ils sont bâtis malgré tout, puisqu’ils ont un permis. S’ils ne doivent pas l’être, retirez-les de « Terrains avec permis » (COMMITTED).</translation>
    </message>
    <message>
      <source>{km2} of {layer} is due only after {end}, so it is treated like any other land. To count it, choose a later end year.</source>
      <translation>Une surface de {km2} dans {layer} n’est prévue qu’après {end} ; elle est donc traitée comme tout autre terrain. Pour en tenir compte, choisissez une année de fin plus lointaine.</translation>
    </message>
    <message>
      <source>urban growth is {km2} short</source>
      <translation>il manque {km2} de croissance urbaine</translation>
    </message>
    <message>
      <source>{what} in {year}</source>
      <translation>{what} en {year}</translation>
    </message>
    <message>
      <source>others</source>
      <translation>entre autres</translation>
    </message>
    <message>
      <source>{origin} to {target} is {km2} short</source>
      <translation>il manque {km2} au passage de « {origin} » à « {target} »</translation>
    </message>
    <message>
      <source>{name} is {km2} over its total</source>
      <translation>« {name} » dépasse de {km2} son total</translation>
    </message>
    <message>
      <source>{name} is {km2} under its total</source>
      <translation>il manque {km2} à « {name} » pour atteindre son total</translation>
    </message>
    <message>
      <source>Rates of land-cover change come from the rest.</source>
      <translation>Les taux de changement d’occupation du sol sont tirés des autres cellules.</translation>
    </message>
    <message>
      <source>They are not scored.</source>
      <translation>Ces cellules ne sont pas évaluées.</translation>
    </message>
    <message>
      <source>They count as the least likely.</source>
      <translation>Ces cellules sont comptées comme les moins probables.</translation>
    </message>
    <message>
      <source>{layer} holds {member}, whose name has another year. Where a date is needed, {year} is used.</source>
      <translation>{layer} contient {member}, dont le nom porte une autre année. Lorsqu’il faut une date, c’est {year} qui est retenue.</translation>
    </message>
    <message>
      <source>{layer} has no georeference. It is taken to lie on {twin}, of equal size.</source>
      <translation>{layer} n’a pas de géoréférencement. On suppose que cette couche se superpose à {twin}, de même taille.</translation>
    </message>
    <message>
      <source>{layer} has no CRS. It fits the other layers in {crs}, so that is used.</source>
      <translation>{layer} n’a pas de SCR. Cette couche concorde avec les autres en {crs} : c’est donc ce SCR qui est utilisé.</translation>
    </message>
    <message>
      <source>{layer} has {bands} bands, and band 1 is used.</source>
      <translation>{layer} a {bands} bandes, et c’est la bande 1 qui est utilisée.</translation>
    </message>
    <message>
      <source>For another, {way}.</source>
      <translation>Pour en utiliser une autre, {way}.</translation>
    </message>
    <message>
      <source>{layer} holds percentages, and {flags} in {cells:,} cells. Such values are flags for clouds or gaps, so they are read as no data.</source>
      <translation>{layer} contient des pourcentages, ainsi que {flags} dans {cells:,} cellules. De telles valeurs signalent des nuages ou des lacunes : elles sont donc lues comme une absence de données.</translation>
    </message>
    <message>
      <source>Set them as the layer's no-data values to confirm that, or add them to {option} if they are real.</source>
      <translation>Pour le confirmer, déclarez-les comme valeurs « sans données » de la couche. Si elles sont réelles, ajoutez-les à {option}.</translation>
    </message>
    <message>
      <source>{layer} holds {value:.0f} in {cells:,} cells. That looks like a fill value, so it is read as no data.</source>
      <translation>{layer} contient {value:.0f} dans {cells:,} cellules. Cela ressemble à une valeur de remplissage, qui est donc lue comme une absence de données.</translation>
    </message>
    <message>
      <source>Set it as the layer's no-data value to confirm that, or recode it if it is real.</source>
      <translation>Pour le confirmer, déclarez-la comme valeur « sans données » de la couche. Si elle est réelle, recodez-la.</translation>
    </message>
    <message>
      <source>{layer} covers only part of the study area: it has no data for {cells:,} cells ({km2}, or {share:.1%}). {so}</source>
      <translation>{layer} ne couvre qu’une partie de la zone d’étude : les données manquent pour {cells:,} cellules ({km2}, soit {share:.1%}). {so}</translation>
    </message>
    <message>
      <source>{count:,} polygons of {layer} reach beyond the study area, and {people:,.0f} of their people are taken to live outside it.</source>
      <translation>{count:,} polygones de {layer} débordent de la zone d’étude, et l’on suppose que {people:,.0f} de leurs habitants vivent en dehors de celle-ci.</translation>
    </message>
    <message>
      <source>If all of them live in the study area, clip the polygons to it.</source>
      <translation>S’ils vivent tous dans la zone d’étude, découpez les polygones selon celle-ci.</translation>
    </message>
    <message>
      <source>{layer} says nothing of {km2} of the urban land, or {share:.0%}, so nobody is taken to live there.</source>
      <translation>{layer} ne dit rien sur {km2} de la surface urbaine, soit {share:.0%} : on suppose donc que personne n’y habite.</translation>
    </message>
    <message>
      <source>Give a layer that covers the town, or a smaller Study area (AREA).</source>
      <translation>Fournissez une couche qui couvre la ville, ou une « Zone d’étude » (AREA) plus petite.</translation>
    </message>
    <message>
      <source>The polygons of {layer} overlap on {km2}, so people may be counted twice.</source>
      <translation>Les polygones de {layer} se chevauchent sur {km2} : des habitants sont donc peut-être comptés deux fois.</translation>
    </message>
    <message>
      <source>Keep one level of districts.</source>
      <translation>Ne gardez qu’un seul niveau de secteurs.</translation>
    </message>
    <message>
      <source>{layer} has {value} all around its classes, in {cells:,} cells ({km2}), as if it was clipped. That is read as open land, which can be built on.</source>
      <translation>{layer} a la valeur {value} tout autour de ses classes, dans {cells:,} cellules ({km2}), comme après un découpage. Cette partie est lue comme du terrain non bâti, où l’on peut construire.</translation>
    </message>
    <message>
      <source>Set No-data in urban rasters (URBAN_NODATA) to outside if it is outside the study area, or to open if it is land.</source>
      <translation>Réglez « Absence de données dans les rasters urbains » (URBAN_NODATA) sur « outside » si cette partie est hors de la zone d’étude, ou sur « open » s’il s’agit de terrain non bâti.</translation>
    </message>
    <message>
      <source>The features of {layer} that have no year ({count:,}) count as always built. They cover {km2}, which is {share:.0%} of its land.</source>
      <translation>Les entités de {layer} qui n’ont pas d’année ({count:,}) sont considérées comme bâties depuis toujours. Elles couvrent {km2}, soit {share:.0%} de sa surface.</translation>
    </message>
    <message>
      <source>If they are vacant, set Urban class field (URBAN_FIELD) to {field}, and Urban values (URBAN_VALUES) to &gt;0.</source>
      <translation>S’il s’agit de terrains vacants, réglez « Champ des classes urbaines » (URBAN_FIELD) sur {field}, et « Valeurs urbaines » (URBAN_VALUES) sur &gt;0.</translation>
    </message>
    <message>
      <source>{layer} looks like a map of all land, in several classes, and all of it is {effect}: {km2}.</source>
      <translation>{layer} ressemble à une carte de tout le territoire, en plusieurs classes, et tout y est {effect} : {km2}.</translation>
    </message>
    <message>
      <source>If only some classes are, set {field} and {values}; the value * confirms all.</source>
      <translation>Si seules certaines classes sont concernées, renseignez {field} et {values} ; la valeur * les confirme toutes.</translation>
    </message>
    <message>
      <source>Likely fields: {likely}.</source>
      <translation>Champs probables : {likely}.</translation>
    </message>
    <message>
      <source>{lost:,} of the {count:,} shapes of {layer} are damaged, with too few points to draw them, and are left out. The others are used.</source>
      <translation>Sur les {count:,} géométries de {layer}, {lost:,} sont endommagées, avec trop peu de points pour être tracées, et sont ignorées. Les autres sont utilisées.</translation>
    </message>
    <message>
      <source>{count:,} shapes of {layer} have an open ring or a damaged part. What is sound in them is used.</source>
      <translation>{count:,} géométries de {layer} ont un anneau ouvert ou une partie endommagée. Leurs parties valides sont utilisées.</translation>
    </message>
    <message>
      <source>{layer} has no effect: it applies from {year}, after the end year.</source>
      <translation>{layer} n’a aucun effet : son application commence en {year}, après l’année de fin.</translation>
    </message>
    <message>
      <source>{layer} adds no road by {end} that the baseline lacks.</source>
      <translation>D’ici {end}, {layer} n’ajoute aucune route à celles de la référence.</translation>
    </message>
    <message>
      <source>Check it and its years.</source>
      <translation>Vérifiez la couche et ses années.</translation>
    </message>
    <message>
      <source>{layer} has no effect: it covers no open cell of the study area.</source>
      <translation>{layer} n’a aucun effet, faute de couvrir une seule cellule non bâtie de la zone d’étude.</translation>
    </message>
    <message>
      <source>Check that it lies on land that is not yet urban, and is no smaller than a cell.</source>
      <translation>Vérifiez que son emprise porte sur des terrains qui ne sont pas encore urbains, et qu’elle n’est pas plus petite qu’une cellule.</translation>
    </message>
    <message>
      <source>{layer} has no effect, as it sets no open land apart where growth is still to be placed.</source>
      <translation>{layer} n’a aucun effet, faute de distinguer des terrains non bâtis là où il reste de la croissance à placer.</translation>
    </message>
    <message>
      <source>Check that its strength is not 1, that its zone has demand, and that its land is not already excluded, committed or sure to be built.</source>
      <translation>Vérifiez que sa force n’est pas 1, que sa zone a une demande, et que ses terrains ne sont pas déjà exclus, couverts par un permis ou bâtis à coup sûr.</translation>
    </message>
    <message>
      <source>{layer} ({year}) differs from {earlier} ({earlier_year}) on {km2}, and agrees little better than by chance.</source>
      <translation>{layer} ({year}) diffère de {earlier} ({earlier_year}) sur {km2}, et leur concordance est à peine meilleure que le hasard.</translation>
    </message>
    <message>
      <source>If their codes differ, match them in Classes (CLASSES).</source>
      <translation>Si leurs codes diffèrent, faites-les correspondre dans « Classes » (CLASSES).</translation>
    </message>
    <message>
      <source>Only one of {earlier} and {layer} has {classes}, on {km2}. That is taken as real change.</source>
      <translation>Entre {earlier} et {layer}, une seule carte contient {classes}, sur {km2}. Cela est considéré comme un changement réel.</translation>
    </message>
    <message>
      <source>{layer} has the very same {km2} as {earlier}.</source>
      <translation>{layer} est identique à {earlier} sur {km2}.</translation>
    </message>
    <message>
      <source>Check the layers.</source>
      <translation>Vérifiez les couches.</translation>
    </message>
    <message>
      <source>Of the change up to {layer} ({year}), {km2} or {share:.0%} is undone on the next map. That is likely noise, and the rates of change include such noise.</source>
      <translation>Sur les changements observés jusqu’à {layer} ({year}), {km2}, soit {share:.0%}, sont annulés sur la carte suivante. Il s’agit probablement d’erreurs des cartes, et les taux de changement incluent ces erreurs.</translation>
    </message>
    <message>
      <source>Merging classes that are easily confused, in Classes (CLASSES), lessens it.</source>
      <translation>Fusionner les classes faciles à confondre, dans « Classes » (CLASSES), réduit ce problème.</translation>
    </message>
    <message>
      <source>Too much land is frozen for the past rates to go on: {parts}.</source>
      <translation>Trop de terrains sont figés pour que les taux passés se maintiennent : {parts}.</translation>
    </message>
    <message>
      <source>By past rates, {km2} or {share:.0%} of the land that was {name} on every map is lost, though such land has hardly changed before.</source>
      <translation>Aux taux passés, les terrains classés « {name} » sur toutes les cartes perdent {km2}, soit {share:.0%}, alors qu’ils n’ont guère changé jusqu’ici.</translation>
    </message>
    <message>
      <source>If that change was passing, as a flood is, forbid all change from and to {name} in Transitions (TRANSITIONS), or choose an earlier map in Rates from (RATES_FROM).</source>
      <translation>Si ce changement était passager, comme une inondation, interdisez tout changement depuis et vers « {name} » dans « Transitions » (TRANSITIONS), ou choisissez une carte plus ancienne dans « Taux depuis » (RATES_FROM).</translation>
    </message>
    <message>
      <source>By its latest rates, {name} goes from {start_km2} to {km2}, though it went the other way before {year}.</source>
      <translation>À ses taux les plus récents, la classe « {name} » passe de {start_km2} à {km2}, alors qu’elle évoluait en sens inverse avant {year}.</translation>
    </message>
    <message>
      <source>{layer} asks for {km2} by {year}, where the trend since {since} would build {trend_km2}.</source>
      <translation>{layer} suppose de bâtir {km2} d’ici {year}, alors que la tendance depuis {since} donnerait {trend_km2}.</translation>
    </message>
    <message>
      <source>The demand was not met: {km2} of {demand_km2} is short, as no more land could be reached or built on{where}.</source>
      <translation>La demande n’a pas été satisfaite : il manque {km2} sur {demand_km2}, faute de terrains accessibles ou constructibles{where}.</translation>
    </message>
    <message>
      <source>Lower the demand, or exclude less.</source>
      <translation>Réduisez la demande, ou excluez moins de terrains.</translation>
    </message>
    <message>
      <source>The amounts were not all met: {parts}.</source>
      <translation>Les volumes n’ont pas tous été atteints : {parts}.</translation>
    </message>
    <message>
      <source>Check the tables' units and totals, and what is frozen, excluded or forbidden.</source>
      <translation>Vérifiez les unités et les totaux des tableaux, ainsi que ce qui est figé, exclu ou interdit.</translation>
    </message>
    <message>
      <source>The driver {layer} holds {held} on its {km2}, and looks like a map of classes. A driver is read as a quantity, in which 2 lies between 1 and 3.</source>
      <translation>Le facteur {layer} contient {held} sur ses {km2}, et ressemble à une carte de classes. Or un facteur est lu comme une quantité, où 2 se situe entre 1 et 3.</translation>
    </message>
    <message>
      <source>If the classes have no order, give it as Land cover (LAND_COVER).</source>
      <translation>Si les classes n’ont pas d’ordre, utilisez la couche comme « Occupation du sol » (LAND_COVER).</translation>
    </message>
    <message>
      <source>The driver {layer} marks the same {km2} as the last urban map, so it shows the growth that is to be learned.</source>
      <translation>Le facteur {layer} marque la même surface de {km2} que la dernière carte urbaine : il révèle donc la croissance que le modèle doit apprendre.</translation>
    </message>
    <message>
      <source>Leave it out, or give its year in Driver years (DRIVER_YEARS).</source>
      <translation>Retirez-le, ou indiquez son année dans « Années des facteurs » (DRIVER_YEARS).</translation>
    </message>
    <message>
      <source>{layer} is given as land cover, but on its {km2} it is a surface with {held}.</source>
      <translation>{layer} sert d’occupation du sol, mais sur ses {km2}, c’est une surface continue qui contient {held}.</translation>
    </message>
    <message>
      <source>Give it as one of the Further drivers (DRIVERS).</source>
      <translation>Ajoutez cette couche aux « Autres facteurs » (DRIVERS).</translation>
    </message>
    <message>
      <source>{layer} excludes nothing in the study area.</source>
      <translation>{layer} n’exclut rien dans la zone d’étude.</translation>
    </message>
    <message>
      <source>{layer} excludes nearly everything: of {open_km2} of open land, it leaves {km2} to build on.</source>
      <translation>{layer} exclut presque tout : sur {open_km2} de terrain non bâti, il reste {km2} où l’on peut bâtir.</translation>
    </message>
    <message>
      <source>{layer} forbids building on {km2} of the town's {town_km2}{growth}, and leaves {left_km2} of {open_km2} of open land.</source>
      <translation>{layer} interdit de bâtir sur {km2} des {town_km2} de la ville{growth}, et laisse {left_km2} sur {open_km2} de terrain non bâti.</translation>
    </message>
    <message>
      <source>{layer} forbids building on {km2} of the {open_km2} of open land, and on {share:.0%} of that beside the town.</source>
      <translation>{layer} interdit de bâtir sur {km2} des {open_km2} de terrain non bâti, et sur {share:.0%} de celui qui borde la ville.</translation>
    </message>
    <message>
      <source>{layer} is a smooth surface with {held}, and no mask. Read as resistance from 0 to 100, it forbids building on {km2} of the {open_km2} of open land.</source>
      <translation>{layer} n’est pas un masque, mais une surface continue qui contient {held}. Lue comme une résistance de 0 à 100, elle interdit de bâtir sur {km2} des {open_km2} de terrain non bâti.</translation>
    </message>
    <message>
      <source>A distance, a height or a slope belongs in a forecast's DRIVERS or terrain.</source>
      <translation>Dans une prévision, une distance, une altitude ou une pente s’utilise comme DRIVERS ou comme relief.</translation>
    </message>
    <message>
      <source>To exclude a part of it, give a limit such as &gt;=15 in Excluded values (EXCLUDED_VALUES).</source>
      <translation>Pour en exclure une partie, indiquez un seuil tel que &gt;=15 dans « Valeurs exclues » (EXCLUDED_VALUES).</translation>
    </message>
    <message>
      <source>{layer} holds {held}, which as resistance out of 100 {effect} on its {km2}.</source>
      <translation>{layer} contient {held}, ce qui, lu comme une résistance de 0 à 100, {effect} sur ses {km2}.</translation>
    </message>
    <message>
      <source>If they are classes or shares, say which forbid growth in Excluded values (EXCLUDED_VALUES).</source>
      <translation>S’il s’agit de classes ou de proportions, indiquez celles qui interdisent la croissance dans « Valeurs exclues » (EXCLUDED_VALUES).</translation>
    </message>
    <message>
      <source>{layer} has no people in the study area.</source>
      <translation>{layer} ne compte aucun habitant dans la zone d’étude.</translation>
    </message>
    <message>
      <source>It must count the people in each cell or polygon, and not those in a km².</source>
      <translation>La couche doit donner le nombre d’habitants par cellule ou par polygone, et non par km².</translation>
    </message>
    <message>
      <source>{layer} has {people:,.0f} people, which is {density:,.1f} for each hectare of the {km2} of urban land.</source>
      <translation>{layer} compte {people:,.0f} habitants, soit {density:,.1f} par hectare sur {km2} de surface urbaine.</translation>
    </message>
    <message>
      <source>In {layer}, a cell of the {km2} of urban land has {town:.3g} people, and one of the open land {country:.3g}.</source>
      <translation>Dans {layer}, une cellule compte {town:.3g} habitants sur les {km2} de surface urbaine, et {country:.3g} en terrain non bâti.</translation>
    </message>
    <message>
      <source>A population is densest in the town, so check the layer.</source>
      <translation>C’est en ville que la population est la plus dense : vérifiez donc la couche.</translation>
    </message>
    <message>
      <source>{layer} has {people:,.0f} people, and {table} has {stated:,.0f} in {year}. The table's growth is added.</source>
      <translation>{layer} compte {people:,.0f} habitants, et {table} en compte {stated:,.0f} en {year}. La croissance donnée par le tableau est ajoutée.</translation>
    </message>
    <message>
      <source>Check that both are of the same place.</source>
      <translation>Vérifiez que les deux portent sur le même territoire.</translation>
    </message>
    <message>
      <source>To reach the table's totals, set Demand totals (DEMAND_TOTALS) to reach.</source>
      <translation>Pour atteindre les totaux du tableau, réglez « Totaux de la demande » (DEMAND_TOTALS) sur « reach ».</translation>
    </message>
    <message>
      <source>{layer} holds only 0 and 1, and so allows one home a hectare on {km2}.</source>
      <translation>{layer} ne contient que des 0 et des 1, et autorise donc un logement par hectare sur {km2}.</translation>
    </message>
    <message>
      <source>Give homes a hectare, such as 30.</source>
      <translation>Indiquez des logements par hectare, par exemple 30.</translation>
    </message>
    <message>
      <source>A mask belongs in Excluded land (EXCLUDED).</source>
      <translation>Un masque a sa place dans « Terrains exclus » (EXCLUDED).</translation>
    </message>
    <message>
      <source>{layer} averages {town:,.1f} in the town and {country:,.1f} on the {km2} of open land, as a map of today's people would.</source>
      <translation>{layer} vaut en moyenne {town:,.1f} en ville et {country:,.1f} sur les {km2} de terrain non bâti, comme le ferait une carte de la population actuelle.</translation>
    </message>
    <message>
      <source>Densities are the homes a hectare that the plan allows on new land.</source>
      <translation>Les densités sont le nombre de logements par hectare que le plan d’urbanisme autorise sur les nouvelles surfaces.</translation>
    </message>
    <message>
      <source>People belong in Population (POPULATION).</source>
      <translation>Les habitants ont leur place dans « Population » (POPULATION).</translation>
    </message>
    <message>
      <source>By {layer}, new land gets {density:,.1f} people a hectare, where the town has {town:,.1f}. If that layer is older or coarser than the recent growth, the new people are too few.</source>
      <translation>D’après {layer}, les nouvelles surfaces reçoivent {density:,.1f} habitants par hectare, contre {town:,.1f} dans la ville. Si cette couche est trop ancienne ou trop peu détaillée pour refléter la croissance récente, le nombre de nouveaux habitants est sous-estimé.</translation>
    </message>
    <message>
      <source>To state them, give a Demand table (DEMAND) of people.</source>
      <translation>Pour indiquer leur nombre, fournissez un « Tableau de la demande » (DEMAND) en habitants.</translation>
    </message>
    <message>
      <source>At today's density, {people:,.0f} more people would need {km2}, but only {open_km2} is open. The forecast fits them into less land.</source>
      <translation>À la densité actuelle, {people:,.0f} habitants de plus demanderaient {km2}, mais il ne reste que {open_km2} de terrains non bâtis. La prévision les loge sur moins de terrain.</translation>
    </message>
    <message>
      <source>Check the numbers of people, and that the study area has room for them.</source>
      <translation>Vérifiez les chiffres de population, et que la zone d’étude peut l’accueillir.</translation>
    </message>
    <message>
      <source>The plan of densities does not reach {share:.0%} of the town. Nothing is built where it gives no density, which is {km2} of the {open_km2} of open land.</source>
      <translation>Le plan des densités laisse de côté {share:.0%} de la ville. Rien n’est construit là où il ne fixe pas de densité, soit sur {km2} des {open_km2} de terrains non bâtis.</translation>
    </message>
    <message>
      <source>If building is allowed there, give that land a density too.</source>
      <translation>Si l’on peut y construire, donnez aussi une densité à ces terrains.</translation>
    </message>
    <message>
      <source>There is no room for {people:,.0f} of the {wanted:,.0f} new people{where}.</source>
      <translation>La place manque pour {people:,.0f} des {wanted:,.0f} nouveaux habitants{where}.</translation>
    </message>
    <message>
      <source>{layer} is a smooth surface with {held}. Every value above 0 counts as a road, so roads cover {km2}, which is {share:.0%} of the land.</source>
      <translation>{layer} est une surface continue qui contient {held}. Toute valeur supérieure à 0 compte comme une route : les routes couvrent donc {km2}, soit {share:.0%} du territoire.</translation>
    </message>
    <message>
      <source>A distance or an access surface belongs in a forecast's DRIVERS.</source>
      <translation>Dans une prévision, une distance ou une carte d’accessibilité s’utilise comme DRIVERS.</translation>
    </message>
    <message>
      <source>If only some of its values or classes are roads, choose them in Road values (ROAD_VALUES).</source>
      <translation>Si seules certaines de ses valeurs ou classes sont des routes, choisissez-les dans « Valeurs des routes » (ROAD_VALUES).</translation>
    </message>
    <message>
      <source>{layer} marks {km2} as road, which is {share:.0%} of the land.</source>
      <translation>{layer} indique {km2} de routes, soit {share:.0%} du territoire.</translation>
    </message>
    <message>
      <source>{layer} is given as roads, but {share:.0%} of its {km2} lies in solid patches, as land or water does.</source>
      <translation>{layer} sert de couche de routes, mais {share:.0%} de ses {km2} forment des taches pleines, comme des terrains ou des plans d’eau.</translation>
    </message>
    <message>
      <source>{layer} is given as {km2} of roads, but its name says otherwise.</source>
      <translation>{layer} sert de couche de routes, sur {km2}, mais son nom indique autre chose.</translation>
    </message>
    <message>
      <source>{layer} puts the town's {km2} at a median height of {height:,.0f} m and a median slope of {slope:.0f}%. No town stands on such land.</source>
      <translation>{layer} place les {km2} de la ville à une altitude médiane de {height:,.0f} m, sur une pente médiane de {slope:.0f} %. Aucune ville n’est bâtie sur un tel terrain.</translation>
    </message>
    <message>
      <source>Give real heights, or state their Elevation unit (DEM_UNIT).</source>
      <translation>Fournissez des altitudes réelles, ou précisez leur « Unité d’altitude » (DEM_UNIT).</translation>
    </message>
    <message>
      <source>If it shows something else that may steer growth, it belongs in a forecast's DRIVERS.</source>
      <translation>Si la couche représente autre chose qui peut orienter la croissance, utilisez-la comme DRIVERS dans une prévision.</translation>
    </message>
    <message>
      <source>{layer} holds {held}, so its heights seem to have been scaled. They give false slopes on all {km2}.</source>
      <translation>{layer} contient {held} : ses altitudes semblent donc avoir été ramenées à une autre échelle. Elles donnent de fausses pentes sur toute la surface, soit {km2}.</translation>
    </message>
    <message>
      <source>{layer} is given as elevation, but on its {km2} it holds {held}, and looks like {like}.</source>
      <translation>{layer} sert de couche d’altitude, mais contient {held} sur ses {km2}, et ressemble à {like}.</translation>
    </message>
    <message>
      <source>{layer} holds {held}, with a median of {median:.4g} under the town's {km2}. That looks like elevation or a distance, and not slope in {unit}.</source>
      <translation>{layer} contient {held}, avec une médiane de {median:.4g} sur les {km2} de la ville. Cela ressemble à une altitude ou à une distance, et non à une pente en {unit}.</translation>
    </message>
    <message>
      <source>Give real slopes, or heights as Elevation.</source>
      <translation>Fournissez des pentes réelles, ou des altitudes dans « Altitude ».</translation>
    </message>
    <message>
      <source>{layer} is given as slope in {unit}, but on its {km2} it holds {held}, and looks like {like}.</source>
      <translation>{layer} sert de couche de pente en {unit}, mais contient {held} sur ses {km2}, et ressemble à {like}.</translation>
    </message>
    <message>
      <source>{layer} ({year}) lacks {km2} of the {before_km2} that is urban in {earlier} ({earlier_year}). Towns do not vanish like that.</source>
      <translation>Il manque dans {layer} ({year}) {km2} des {before_km2} de surface urbaine que montre {earlier} ({earlier_year}). Une ville ne disparaît pas ainsi.</translation>
    </message>
    <message>
      <source>Check Years (YEARS) and Urban values (URBAN_VALUES), and that the maps were made alike.</source>
      <translation>Vérifiez « Années » (YEARS) et « Valeurs urbaines » (URBAN_VALUES), et assurez-vous que les cartes ont été produites de la même façon.</translation>
    </message>
    <message>
      <source>The town grows by {km2}, from {before_km2} in {earlier} ({earlier_year}) to {after_km2} in {layer} ({year}). Towns hardly ever grow that fast.</source>
      <translation>La ville gagne {km2}, passant de {before_km2} dans {earlier} ({earlier_year}) à {after_km2} dans {layer} ({year}). Une ville ne grandit presque jamais aussi vite.</translation>
    </message>
    <message>
      <source>{layer} ({year}) has the very same {km2} of urban land as {earlier} ({earlier_year}).</source>
      <translation>{layer} ({year}) montre exactement la même surface urbaine de {km2} que {earlier} ({earlier_year}).</translation>
    </message>
    <message>
      <source>Check Urban values (URBAN_VALUES) and the layers.</source>
      <translation>Vérifiez « Valeurs urbaines » (URBAN_VALUES) et les couches.</translation>
    </message>
    <message>
      <source>For a field at each date, separate the fields by |.</source>
      <translation>Pour utiliser un champ par date, séparez les champs par |.</translation>
    </message>
    <message>
      <source>Urban land disappears from one map to the next: {km2} in all, against {gained_km2} that is gained. The most, {cells:,} cells, are urban in {earlier} ({earlier_year}) but not in {layer} ({year}). Models never remove urban cells.</source>
      <translation>De la surface urbaine disparaît d’une carte à la suivante : {km2} en tout, contre un gain de {gained_km2}. La plus forte perte concerne {cells:,} cellules, urbaines dans {earlier} ({earlier_year}) mais pas dans {layer} ({year}). Les modèles ne suppriment jamais de cellules urbaines.</translation>
    </message>
    <message>
      <source>{layer} is {product}, and {earlier} is {earlier_product}. They count urban land in different ways, so the step between them is not growth.</source>
      <translation>{layer} provient de la source {product}, et {earlier} de la source {earlier_product}. Ces sources ne comptent pas la surface urbaine de la même façon : l’écart entre elles n’est donc pas de la croissance.</translation>
    </message>
    <message>
      <source>Take all the dates from one product.</source>
      <translation>Utilisez la même source pour toutes les dates.</translation>
    </message>
    <message>
      <source>The study area {layer} is nearly all urban already: of its {whole_km2}, only {km2} is open.</source>
      <translation>La zone d’étude {layer} est déjà presque entièrement urbaine : sur ses {whole_km2}, il ne reste que {km2} de terrain non bâti.</translation>
    </message>
    <message>
      <source>If it outlines the town, give a Study area (AREA) with room to grow.</source>
      <translation>Si elle suit le contour de la ville, fournissez une « Zone d’étude » (AREA) qui lui laisse la place de grandir.</translation>
    </message>
    <message>
      <source>The study area {layer} is {km2} in {pieces:,} pieces and strips, and leaves out {share:.0%} of the map.</source>
      <translation>La zone d’étude {layer} couvre {km2} en {pieces:,} morceaux et bandes, et laisse de côté {share:.0%} de la carte.</translation>
    </message>
    <message>
      <source>A Study area (AREA) is the land to study.</source>
      <translation>Une « Zone d’étude » (AREA) est le territoire à étudier.</translation>
    </message>
    <message>
      <source>If this marks where nothing may be built, give it as excluded land.</source>
      <translation>Si cette couche indique où il est interdit de bâtir, utilisez-la comme terrains exclus.</translation>
    </message>
    <message>
      <source>In {layer}: {evidence}</source>
      <translation>Dans {layer} : {evidence}</translation>
    </message>
    <message>
      <source>{layer} freezes {km2}, which is {share:.0%} of the land and holds {changed:.0%} of its past change.</source>
      <translation>{layer} fige {km2}, soit {share:.0%} du territoire, où ont eu lieu {changed:.0%} des changements passés.</translation>
    </message>
    <message>
      <source>If 1 marks where change is allowed, as in PLUS and FLUS, set Frozen values (FROZEN_VALUES) to 0.</source>
      <translation>Si 1 indique où le changement est permis, comme dans PLUS et FLUS, réglez « Valeurs figées » (FROZEN_VALUES) sur 0.</translation>
    </message>
    <message>
      <source>A distance belongs in Further drivers (DRIVERS).</source>
      <translation>Une distance a sa place dans Autres facteurs (DRIVERS).</translation>
    </message>
    <message>
      <source>{layer} freezes nothing in the study area.</source>
      <translation>{layer} ne fige rien dans la zone d’étude.</translation>
    </message>
    <message>
      <source>{layer} gives {name} {km2} in {year}, where the map has {mapped_km2}. Its later totals are reached all the same.</source>
      <translation>{layer} attribue {km2} à « {name} » en {year}, alors que la carte en montre {mapped_km2}. Ses totaux ultérieurs sont atteints malgré tout.</translation>
    </message>
    <message>
      <source>Check Demand unit (DEMAND_UNIT), and the classes.</source>
      <translation>Vérifiez « Unité de la demande » (DEMAND_UNIT) et les classes.</translation>
    </message>
    <message>
      <source>Calibrate, simulate, validate</source>
      <translation>Caler, simuler, valider</translation>
    </message>
    <message>
      <source>From a city's name to a forecast</source>
      <translation>Du nom d’une ville à une prévision</translation>
    </message>
    <message>
      <source>Baseline and two scenarios</source>
      <translation>Référence et deux scénarios</translation>
    </message>
    <message>
      <source>Get data and forecast</source>
      <translation>Obtenir les données et prévoir</translation>
    </message>
    <message>
      <source>Baseline against green belt</source>
      <translation>Référence et ceinture verte comparées</translation>
    </message>
    <message>
      <source>Land cover: baseline and scenario</source>
      <translation>Occupation du sol : référence et scénario</translation>
    </message>
    <message>
      <source>Start here</source>
      <translation>Pour commencer</translation>
    </message>
    <message>
      <source>Compare scenarios</source>
      <translation>Comparer des scénarios</translation>
    </message>
    <message>
      <source>Set scenarios beside a baseline: how much grows where, on what land, and where displaced growth goes.</source>
      <translation>Comparez des scénarios à une référence : combien on bâtit, où, sur quels terrains, et où se reporte la croissance déplacée.</translation>
    </message>
    <message>
      <source>Probabilities, the baseline first</source>
      <translation>Probabilités, la référence en premier</translation>
    </message>
    <message>
      <source>Zones</source>
      <translation>Zones</translation>
    </message>
    <message>
      <source>Zone name field</source>
      <translation>Champ du nom des zones</translation>
    </message>
    <message>
      <source>Exposure</source>
      <translation>Zones à risque</translation>
    </message>
    <message>
      <source>Land cover</source>
      <translation>Occupation du sol</translation>
    </message>
    <message>
      <source>Carbon</source>
      <translation>Carbone</translation>
    </message>
    <message>
      <source>Tables (*.csv *.tsv *.txt *.xlsx *.xlsm *.ods);;All files (*)</source>
      <translation>Tableaux (*.csv *.tsv *.txt *.xlsx *.xlsm *.ods);;Tous les fichiers (*)</translation>
    </message>
    <message>
      <source>Capital cost</source>
      <translation>Coût d’investissement</translation>
    </message>
    <message>
      <source>Yearly cost</source>
      <translation>Coût annuel</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>Stations</translation>
    </message>
    <message>
      <source>Reach of a station</source>
      <translation>Rayon de desserte d’une station</translation>
    </message>
    <message>
      <source>Exposure values</source>
      <translation>Valeurs à risque</translation>
    </message>
    <message>
      <source>Likely from</source>
      <translation>Probable à partir de</translation>
    </message>
    <message>
      <source>%</source>
      <translation>%</translation>
    </message>
    <message>
      <source>Infill radius</source>
      <translation>Rayon de densification</translation>
    </message>
    <message>
      <source>Edge distance</source>
      <translation>Distance à la lisière urbaine</translation>
    </message>
    <message>
      <source>Urban land</source>
      <translation>Surface urbaine</translation>
    </message>
    <message>
      <source>Urban class field</source>
      <translation>Champ des classes urbaines</translation>
    </message>
    <message>
      <source>Urban band</source>
      <translation>Bande du raster urbain</translation>
    </message>
    <message>
      <source>Year-built field</source>
      <translation>Champ de l’année de construction</translation>
    </message>
    <message>
      <source>Built share</source>
      <translation>Part bâtie</translation>
    </message>
    <message>
      <source>No-data in urban rasters</source>
      <translation>Absence de données dans les rasters urbains</translation>
    </message>
    <message>
      <source>Difference maps</source>
      <translation>Cartes des écarts</translation>
    </message>
    <message>
      <source>Likely in every scenario</source>
      <translation>Probable dans tous les scénarios</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Tableau</translation>
    </message>
    <message>
      <source>People, cost and carbon</source>
      <translation>Habitants, coût et carbone</translation>
    </message>
    <message>
      <source>Expected new urban area in the baseline, or the land that changes class (km²)</source>
      <translation>Extension urbaine attendue dans la référence, ou surface qui change de classe (km²)</translation>
    </message>
    <message>
      <source>Land that is likely to be built in every scenario (km²)</source>
      <translation>Surface qui sera probablement bâtie dans tous les scénarios (km²)</translation>
    </message>
    <message>
      <source>The comparison in a few sentences</source>
      <translation>La comparaison en quelques phrases</translation>
    </message>
    <message>
      <source>What was found wrong with the data, as a JSON list</source>
      <translation>Problèmes relevés dans les données, sous forme de liste JSON</translation>
    </message>
    <message>
      <source>Make a demo region</source>
      <translation>Créer une région de démo</translation>
    </message>
    <message>
      <source>Write a synthetic region to try the tools on.</source>
      <translation>Créez une région fictive pour essayer les outils.</translation>
    </message>
    <message>
      <source>Random seed</source>
      <translation>Graine aléatoire</translation>
    </message>
    <message>
      <source>Demo region</source>
      <translation>Région de démo</translation>
    </message>
    <message>
      <source>Forecast urban growth</source>
      <translation>Prévoir la croissance urbaine</translation>
    </message>
    <message>
      <source>From maps of a few dates to where the city will be, and how far to trust that.</source>
      <translation>À partir de cartes de quelques dates, voyez où la ville s’étendra, et jusqu’où vous fier à ce résultat.</translation>
    </message>
    <message>
      <source>Urban land at each date</source>
      <translation>Surface urbaine à chaque date</translation>
    </message>
    <message>
      <source>Years</source>
      <translation>Années</translation>
    </message>
    <message>
      <source>Elevation unit</source>
      <translation>Unité d’altitude</translation>
    </message>
    <message>
      <source>Slope unit</source>
      <translation>Unité de pente</translation>
    </message>
    <message>
      <source>Road class field</source>
      <translation>Champ des classes de routes</translation>
    </message>
    <message>
      <source>Road values</source>
      <translation>Valeurs des routes</translation>
    </message>
    <message>
      <source>Road years</source>
      <translation>Années des routes</translation>
    </message>
    <message>
      <source>Road weight field</source>
      <translation>Champ du poids des routes</translation>
    </message>
    <message>
      <source>Road opening field</source>
      <translation>Champ de l’année d’ouverture des routes</translation>
    </message>
    <message>
      <source>Excluded land</source>
      <translation>Terrains exclus</translation>
    </message>
    <message>
      <source>Excluded values</source>
      <translation>Valeurs exclues</translation>
    </message>
    <message>
      <source>Excluded class field</source>
      <translation>Champ des classes exclues</translation>
    </message>
    <message>
      <source>Closed lines in excluded land</source>
      <translation>Lignes fermées des terrains exclus</translation>
    </message>
    <message>
      <source>New urban cells</source>
      <translation>Nouvelles cellules urbaines</translation>
    </message>
    <message>
      <source>Demand table</source>
      <translation>Tableau de la demande</translation>
    </message>
    <message>
      <source>Land per head</source>
      <translation>Surface par habitant</translation>
    </message>
    <message>
      <source>m²</source>
      <translation>m²</translation>
    </message>
    <message>
      <source>Demand unit</source>
      <translation>Unité de la demande</translation>
    </message>
    <message>
      <source>Demand totals</source>
      <translation>Totaux de la demande</translation>
    </message>
    <message>
      <source>Demand sheet</source>
      <translation>Feuille de la demande</translation>
    </message>
    <message>
      <source>Demand row</source>
      <translation>Ligne de la demande</translation>
    </message>
    <message>
      <source>Demand column</source>
      <translation>Colonne de la demande</translation>
    </message>
    <message>
      <source>Encoding of tables</source>
      <translation>Encodage des tableaux</translation>
    </message>
    <message>
      <source>Start year</source>
      <translation>Année de départ</translation>
    </message>
    <message>
      <source>Further drivers</source>
      <translation>Autres facteurs</translation>
    </message>
    <message>
      <source>Driver years</source>
      <translation>Années des facteurs</translation>
    </message>
    <message>
      <source>Land cover year</source>
      <translation>Année de l’occupation du sol</translation>
    </message>
    <message>
      <source>Demand zones</source>
      <translation>Zones de demande</translation>
    </message>
    <message>
      <source>Excluded from</source>
      <translation>Exclusion à partir de</translation>
    </message>
    <message>
      <source>Incentives</source>
      <translation>Incitations</translation>
    </message>
    <message>
      <source>Incentive strength</source>
      <translation>Force des incitations</translation>
    </message>
    <message>
      <source>Incentive strength field</source>
      <translation>Champ de la force des incitations</translation>
    </message>
    <message>
      <source>Incentives from</source>
      <translation>Incitations à partir de</translation>
    </message>
    <message>
      <source>Committed by</source>
      <translation>Échéance des terrains avec permis</translation>
    </message>
    <message>
      <source>Committed year field</source>
      <translation>Champ de l’échéance des terrains avec permis</translation>
    </message>
    <message>
      <source>New stations</source>
      <translation>Nouvelles stations</translation>
    </message>
    <message>
      <source>Pull of new stations</source>
      <translation>Attrait des nouvelles stations</translation>
    </message>
    <message>
      <source>Station years</source>
      <translation>Années des stations</translation>
    </message>
    <message>
      <source>Reach of a pull</source>
      <translation>Portée de l’attrait</translation>
    </message>
    <message>
      <source>Population field</source>
      <translation>Champ de population</translation>
    </message>
    <message>
      <source>Densities</source>
      <translation>Densités</translation>
    </message>
    <message>
      <source>Density field</source>
      <translation>Champ de densité</translation>
    </message>
    <message>
      <source>Household size</source>
      <translation>Taille des ménages</translation>
    </message>
    <message>
      <source>people</source>
      <translation>personnes</translation>
    </message>
    <message>
      <source>Infill share</source>
      <translation>Part de densification</translation>
    </message>
    <message>
      <source>Drift of land per head</source>
      <translation>Évolution de la surface par habitant</translation>
    </message>
    <message>
      <source>% a year</source>
      <translation>% par an</translation>
    </message>
    <message>
      <source>Model file to use</source>
      <translation>Fichier de modèle à utiliser</translation>
    </message>
    <message>
      <source>Models</source>
      <translation>Modèles</translation>
    </message>
    <message>
      <source>CRS</source>
      <translation>SCR</translation>
    </message>
    <message>
      <source>Confirmed layers</source>
      <translation>Couches confirmées</translation>
    </message>
    <message>
      <source>Workers</source>
      <translation>Cœurs de calcul</translation>
    </message>
    <message>
      <source>Dask scheduler</source>
      <translation>Ordonnanceur Dask</translation>
    </message>
    <message>
      <source>Probability</source>
      <translation>Probabilité</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Résultat</translation>
    </message>
    <message>
      <source>Year built</source>
      <translation>Année de construction</translation>
    </message>
    <message>
      <source>Statistics</source>
      <translation>Statistiques</translation>
    </message>
    <message>
      <source>Year built in that future</source>
      <translation>Année de construction dans cet avenir</translation>
    </message>
    <message>
      <source>Changes</source>
      <translation>Changements</translation>
    </message>
    <message>
      <source>People</source>
      <translation>Habitants</translation>
    </message>
    <message>
      <source>Model file to write</source>
      <translation>Fichier de modèle à écrire</translation>
    </message>
    <message>
      <source>New urban cells in the mean run</source>
      <translation>Nouvelles cellules urbaines, en moyenne par calcul</translation>
    </message>
    <message>
      <source>New urban area in the mean run (km²)</source>
      <translation>Extension urbaine, en moyenne par calcul (km²)</translation>
    </message>
    <message>
      <source>Cells of the demand that could not be built</source>
      <translation>Cellules de la demande qui n’ont pas pu être bâties</translation>
    </message>
    <message>
      <source>The low end of the amount's 80% interval (km²)</source>
      <translation>Borne basse de l’intervalle à 80 % du volume (km²)</translation>
    </message>
    <message>
      <source>The high end of the amount's 80% interval (km²)</source>
      <translation>Borne haute de l’intervalle à 80 % du volume (km²)</translation>
    </message>
    <message>
      <source>New people who are housed</source>
      <translation>Nouveaux habitants logés</translation>
    </message>
    <message>
      <source>Their homes</source>
      <translation>Leurs logements</translation>
    </message>
    <message>
      <source>New people for whom there is no room</source>
      <translation>Nouveaux habitants pour qui la place manque</translation>
    </message>
    <message>
      <source>Figure of merit out of sample</source>
      <translation>Figure de mérite hors échantillon</translation>
    </message>
    <message>
      <source>Figure of merit of the best naive rule</source>
      <translation>Figure de mérite de la meilleure règle simple</translation>
    </message>
    <message>
      <source>Brier score in the test</source>
      <translation>Score de Brier lors du test</translation>
    </message>
    <message>
      <source>Against the best naive rule: better, unclear or worse; for a forecast from one map, untested</source>
      <translation>Face à la meilleure règle simple : better (mieux), unclear (incertain) ou worse (moins bien) ; pour une prévision tirée d’une seule carte, untested (non testée)</translation>
    </message>
    <message>
      <source>Share of the new cells that were put in the right place</source>
      <translation>Part des nouvelles cellules placées au bon endroit</translation>
    </message>
    <message>
      <source>That share less the best naive rule's: the low end of its 95% interval</source>
      <translation>Cette part moins celle de la meilleure règle simple : borne basse de l’intervalle à 95 %</translation>
    </message>
    <message>
      <source>The high end of that interval</source>
      <translation>Borne haute de cet intervalle</translation>
    </message>
    <message>
      <source>The statement of skill, as the report words it</source>
      <translation>Bilan de la fiabilité, tel que le rapport le formule</translation>
    </message>
    <message>
      <source>Urban area at each date, as year:km² pairs</source>
      <translation>Surface urbaine à chaque date, en paires année:km²</translation>
    </message>
    <message>
      <source>The year in which the forecast ends</source>
      <translation>Année de fin de la prévision</translation>
    </message>
    <message>
      <source>The years that the test spanned</source>
      <translation>Nombre d’années couvertes par le test</translation>
    </message>
    <message>
      <source>1 if noise or simulated maps leave the test without meaning, or else 0</source>
      <translation>1 si des erreurs de cartes ou des cartes simulées ôtent tout sens au test, sinon 0</translation>
    </message>
    <message>
      <source>How many times an added road with no stated pull multiplies the odds on it</source>
      <translation>Par combien une route ajoutée sans attrait indiqué multiplie les chances de voir bâtir sur son tracé</translation>
    </message>
    <message>
      <source>Whether that is learned from the maps, or assumed</source>
      <translation>Indique si cette valeur est tirée des cartes ou supposée</translation>
    </message>
    <message>
      <source>Get data for a city</source>
      <translation>Obtenir les données d’une ville</translation>
    </message>
    <message>
      <source>From a city's name or a place on the map to open data that is ready to forecast.</source>
      <translation>À partir du nom d’une ville ou d’un lieu sur la carte, obtenez des données ouvertes prêtes pour la prévision.</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Territoire</translation>
    </message>
    <message>
      <source>Or an extent</source>
      <translation>Ou une emprise</translation>
    </message>
    <message>
      <source>Urban history</source>
      <translation>Historique urbain</translation>
    </message>
    <message>
      <source>Layers</source>
      <translation>Couches</translation>
    </message>
    <message>
      <source>Mirror</source>
      <translation>Miroir</translation>
    </message>
    <message>
      <source>Overpass servers</source>
      <translation>Serveurs Overpass</translation>
    </message>
    <message>
      <source>Room to grow</source>
      <translation>Marge de croissance</translation>
    </message>
    <message>
      <source>Built share that is urban</source>
      <translation>Part bâtie considérée comme urbaine</translation>
    </message>
    <message>
      <source>Data folder</source>
      <translation>Dossier des données</translation>
    </message>
    <message>
      <source>Permanent water</source>
      <translation>Eaux permanentes</translation>
    </message>
    <message>
      <source>Main roads</source>
      <translation>Routes principales</translation>
    </message>
    <message>
      <source>Protected land</source>
      <translation>Terrains protégés</translation>
    </message>
    <message>
      <source>Projected population</source>
      <translation>Population projetée</translation>
    </message>
    <message>
      <source>First map of land cover</source>
      <translation>Première carte d’occupation du sol</translation>
    </message>
    <message>
      <source>Last map of land cover</source>
      <translation>Dernière carte d’occupation du sol</translation>
    </message>
    <message>
      <source>Area chosen for the city</source>
      <translation>Territoire retenu pour la ville</translation>
    </message>
    <message>
      <source>Forecast land-cover change</source>
      <translation>Prévoir l’évolution de l’occupation du sol</translation>
    </message>
    <message>
      <source>From land-cover maps of a few dates to a future map of every class, with its tables and its test.</source>
      <translation>À partir de cartes d’occupation du sol de quelques dates, obtenez une carte future de toutes les classes, avec ses tableaux et son test.</translation>
    </message>
    <message>
      <source>Land cover at each date</source>
      <translation>Occupation du sol à chaque date</translation>
    </message>
    <message>
      <source>Classes</source>
      <translation>Classes</translation>
    </message>
    <message>
      <source>Frozen land</source>
      <translation>Terrains figés</translation>
    </message>
    <message>
      <source>Frozen values</source>
      <translation>Valeurs figées</translation>
    </message>
    <message>
      <source>Frozen class field</source>
      <translation>Champ des classes figées</translation>
    </message>
    <message>
      <source>Transitions</source>
      <translation>Transitions</translation>
    </message>
    <message>
      <source>Rates from</source>
      <translation>Taux depuis</translation>
    </message>
    <message>
      <source>Class field</source>
      <translation>Champ des classes</translation>
    </message>
    <message>
      <source>Band</source>
      <translation>Bande</translation>
    </message>
    <message>
      <source>No-data in the maps</source>
      <translation>Absence de données dans les cartes</translation>
    </message>
    <message>
      <source>Likeliest map</source>
      <translation>Carte la plus probable</translation>
    </message>
    <message>
      <source>Probabilities</source>
      <translation>Probabilités</translation>
    </message>
    <message>
      <source>Areas</source>
      <translation>Surfaces</translation>
    </message>
    <message>
      <source>Transition matrix</source>
      <translation>Matrice de transition</translation>
    </message>
    <message>
      <source>Tables and figures</source>
      <translation>Tableaux et figures</translation>
    </message>
    <message>
      <source>Land that changes class (km²)</source>
      <translation>Surface qui change de classe (km²)</translation>
    </message>
    <message>
      <source>Cells of the amounts that could not be met</source>
      <translation>Cellules manquantes pour atteindre les volumes</translation>
    </message>
    <message>
      <source>Change in the stock of carbon (t)</source>
      <translation>Variation du stock de carbone (t)</translation>
    </message>
    <message>
      <source>Kappa</source>
      <translation>Kappa</translation>
    </message>
    <message>
      <source>Kappa of a map that does not change at all</source>
      <translation>Kappa d’une carte sans aucun changement</translation>
    </message>
    <message>
      <source>The method as it was run, in a paragraph</source>
      <translation>La méthode appliquée, en un paragraphe</translation>
    </message>
    <message>
      <source>The codes of the urban classes</source>
      <translation>Codes des classes urbaines</translation>
    </message>
    <message>
      <source>Prepare</source>
      <translation>Préparer</translation>
    </message>
    <message>
      <source>Check and align layers</source>
      <translation>Vérifier et aligner les couches</translation>
    </message>
    <message>
      <source>See your layers as the models will see them.</source>
      <translation>Voyez vos couches telles que les modèles les verront.</translation>
    </message>
    <message>
      <source>Aligned layers</source>
      <translation>Couches alignées</translation>
    </message>
    <message>
      <source>Urban cells at the last date</source>
      <translation>Cellules urbaines à la dernière date</translation>
    </message>
    <message>
      <source>Urban area at the last date (km²)</source>
      <translation>Surface urbaine à la dernière date (km²)</translation>
    </message>
    <message>
      <source>Land left to build on (km²)</source>
      <translation>Surface encore constructible (km²)</translation>
    </message>
    <message>
      <source>Columns of the grid</source>
      <translation>Colonnes de la grille</translation>
    </message>
    <message>
      <source>Rows of the grid</source>
      <translation>Lignes de la grille</translation>
    </message>
    <message>
      <source>Urban area at each known date, as year:km² pairs</source>
      <translation>Surface urbaine à chaque date connue, en paires année:km²</translation>
    </message>
    <message>
      <source>The trend of growth, which a forecast continues (km² a year)</source>
      <translation>Tendance de la croissance, que la prévision prolonge (km² par an)</translation>
    </message>
    <message>
      <source>The low end of the trend's 80% interval (km² a year)</source>
      <translation>Borne basse de l’intervalle à 80 % de la tendance (km² par an)</translation>
    </message>
    <message>
      <source>The high end of the trend's 80% interval (km² a year)</source>
      <translation>Borne haute de l’intervalle à 80 % de la tendance (km² par an)</translation>
    </message>
    <message>
      <source>Simulate</source>
      <translation>Simuler</translation>
    </message>
    <message>
      <source>Diffusion-limited aggregation</source>
      <translation>Agrégation limitée par diffusion</translation>
    </message>
    <message>
      <source>Gravity</source>
      <translation>Modèle gravitaire</translation>
    </message>
    <message>
      <source>Building heights</source>
      <translation>Hauteurs des bâtiments</translation>
    </message>
    <message>
      <source>SLEUTH</source>
      <translation>SLEUTH</translation>
    </message>
    <message>
      <source>Run a SLEUTH scenario file</source>
      <translation>Exécuter un fichier de scénario SLEUTH</translation>
    </message>
    <message>
      <source>Learned suitability</source>
      <translation>Aptitude par apprentissage</translation>
    </message>
    <message>
      <source>Unwilling neighbour</source>
      <translation>Voisin réticent</translation>
    </message>
    <message>
      <source>Fit and test</source>
      <translation>Caler et tester</translation>
    </message>
    <message>
      <source>Calibrate a model</source>
      <translation>Caler un modèle</translation>
    </message>
    <message>
      <source>Hindcast: test models on the past</source>
      <translation>Prévision rétrospective : tester les modèles sur le passé</translation>
    </message>
    <message>
      <source>Validate a simulated map</source>
      <translation>Valider une carte simulée</translation>
    </message>
    <message>
      <source>Measure</source>
      <translation>Mesurer</translation>
    </message>
    <message>
      <source>Urban clusters</source>
      <translation>Agrégats urbains</translation>
    </message>
    <message>
      <source>Fractal form</source>
      <translation>Forme fractale</translation>
    </message>
    <message>
      <source>Height profile</source>
      <translation>Profil des hauteurs</translation>
    </message>
    <message>
      <source>Growth by zone</source>
      <translation>Croissance par zone</translation>
    </message>
  </context>
</TS>
