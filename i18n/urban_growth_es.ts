<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS language="es" version="2.1" sourcelanguage="en_GB">
  <context>
    <name>UrbanGrowth</name>
    <message>
      <source>Exporting the animation…</source>
      <translation>Exportando la animación…</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>Cancelado.</translation>
    </message>
    <message>
      <source>the disk may be full</source>
      <translation>puede que el disco esté lleno</translation>
    </message>
    <message>
      <source>No growth of {} is in view, so every frame would be the same. Zoom to it, and export again.</source>
      <translation>No se ve ningún crecimiento de {}, así que todos los fotogramas serían iguales. Acerque el mapa a esa zona y vuelva a exportar.</translation>
    </message>
    <message>
      <source>Land cover to {}</source>
      <translation>Cobertura del suelo hasta {}</translation>
    </message>
    <message>
      <source>Urban growth</source>
      <translation>Crecimiento urbano</translation>
    </message>
    <message>
      <source>Urban growth to {}</source>
      <translation>Crecimiento urbano hasta {}</translation>
    </message>
    <message>
      <source>The forecast's map has been removed from the project. Run it again.</source>
      <translation>El mapa del pronóstico se ha quitado del proyecto. Vuelva a ejecutar el pronóstico.</translation>
    </message>
    <message>
      <source>The comparison's files are no longer there. Compare again.</source>
      <translation>Los archivos de la comparación ya no están. Vuelva a comparar.</translation>
    </message>
    <message>
      <source>Scenario: {}</source>
      <translation>Escenario: {}</translation>
    </message>
    <message>
      <source>What it assumes</source>
      <translation>Qué supone</translation>
    </message>
    <message>
      <source>One possible future</source>
      <translation>Un futuro posible</translation>
    </message>
    <message>
      <source>This map shows what {area} of new building could look like, drawn by chance from the baseline. It is not a plan or a prediction for any plot.</source>
      <translation>Este mapa muestra cómo podrían verse {area} de nuevo suelo urbanizado, en un ejemplo obtenido al azar a partir del escenario base. No es un plan ni una predicción para ninguna parcela.</translation>
    </message>
    <message>
      <source>Each figure is rounded to suit its range, so rows may not add up exactly. Ranges do not add up.</source>
      <translation>Cada cifra se redondea según su intervalo, por lo que la suma de las filas puede no ser exacta. Los intervalos no se suman.</translation>
    </message>
    <message>
      <source>These are the areas of the likeliest map. They are as uncertain as the total of new building.</source>
      <translation>Estas son las superficies del mapa más probable. Son tan inciertas como el total de nuevo suelo urbanizado.</translation>
    </message>
    <message>
      <source>The data or the settings have changed since this forecast was made.</source>
      <translation>Los datos o los ajustes han cambiado desde que se hizo este pronóstico.</translation>
    </message>
    <message>
      <source>Read this before using the figures</source>
      <translation>Lea esto antes de usar las cifras</translation>
    </message>
    <message>
      <source>km²</source>
      <translation>km²</translation>
    </message>
    <message>
      <source>built up in {}</source>
      <translation>urbanizados en {}</translation>
    </message>
    <message>
      <source>of new building by {}</source>
      <translation>de nuevo suelo urbanizado hasta {}</translation>
    </message>
    <message>
      <source>more people</source>
      <translation>habitantes más</translation>
    </message>
    <message>
      <source>more homes</source>
      <translation>viviendas más</translation>
    </message>
    <message>
      <source>more than in {}</source>
      <translation>más que en {}</translation>
    </message>
    <message>
      <source>The range in brackets is where the real figure should fall, about eight times in ten.</source>
      <translation>Se espera que la cifra real quede dentro del intervalo entre paréntesis unas ocho de cada diez veces.</translation>
    </message>
    <message>
      <source>{}%</source>
      <translation>{}%</translation>
    </message>
    <message>
      <source>(from {low} to {high})</source>
      <translation>(de {low} a {high})</translation>
    </message>
    <message>
      <source>How far to trust this</source>
      <translation>Hasta dónde confiar en estos resultados</translation>
    </message>
    <message>
      <source>What the study assumes</source>
      <translation>Qué supone el estudio</translation>
    </message>
    <message>
      <source>Weak points in the data</source>
      <translation>Puntos débiles de los datos</translation>
    </message>
    <message>
      <source>Sources</source>
      <translation>Fuentes</translation>
    </message>
    <message>
      <source>Made on {date} with Urban Growth {version} for QGIS.</source>
      <translation>Elaborado el {date} con Urban Growth {version} para QGIS.</translation>
    </message>
    <message>
      <source>Built-up land</source>
      <translation>Suelo urbanizado</translation>
    </message>
    <message>
      <source>Not mapped</source>
      <translation>Sin cartografiar</translation>
    </message>
    <message>
      <source>Class {}</source>
      <translation>Clase {}</translation>
    </message>
    <message>
      <source>Study area</source>
      <translation>Área de estudio</translation>
    </message>
    <message>
      <source>Districts</source>
      <translation>Distritos</translation>
    </message>
    <message>
      <source>Roads</source>
      <translation>Vías</translation>
    </message>
    <message>
      <source>Built up in {}</source>
      <translation>Urbanizado en {}</translation>
    </message>
    <message>
      <source>Closed or too steep</source>
      <translation>No urbanizable o muy inclinado</translation>
    </message>
    <message>
      <source>Closed to building</source>
      <translation>No urbanizable</translation>
    </message>
    <message>
      <source>The likeliest map of {year}. The real one will be more ragged. This forecast is the baseline, from which any scenarios differ.</source>
      <translation>El mapa más probable de {year}. El real será más irregular. Este pronóstico es el escenario base, con el que se compara cualquier otro.</translation>
    </message>
    <message>
      <source>Possible: 10 to 25%</source>
      <translation>Posible: 10 a 25%</translation>
    </message>
    <message>
      <source>Quite possible: 25 to 50%</source>
      <translation>Bastante posible: 25 a 50%</translation>
    </message>
    <message>
      <source>Likely: 50 to 75%</source>
      <translation>Probable: 50 a 75%</translation>
    </message>
    <message>
      <source>Very likely: over 75%</source>
      <translation>Muy probable: más del 75%</translation>
    </message>
    <message>
      <source>Unlikely: under 10%</source>
      <translation>Poco probable: menos del 10%</translation>
    </message>
    <message>
      <source>The chance that open land is built on by {year}. Not all the coloured land will be. This forecast is the baseline, from which any scenarios differ.</source>
      <translation>Probabilidad de que el suelo libre esté urbanizado en {year}. No se urbanizará todo el suelo coloreado. Este pronóstico es el escenario base, con el que se compara cualquier otro.</translation>
    </message>
    <message>
      <source>One of many ways in which {year} could turn out. New land is drawn at its true size.</source>
      <translation>Una de las muchas situaciones que podrían darse en {year}. El nuevo suelo urbanizado se dibuja con su extensión real.</translation>
    </message>
    <message>
      <source>New by {}</source>
      <translation>Nuevo hasta {}</translation>
    </message>
    <message>
      <source>Open land</source>
      <translation>Suelo libre</translation>
    </message>
    <message>
      <source>New: {}</source>
      <translation>Nuevo: {}</translation>
    </message>
    <message>
      <source>Built only in this scenario</source>
      <translation>Urbanizado solo en este escenario</translation>
    </message>
    <message>
      <source>Spared, or another kind of land</source>
      <translation>Preservado, u otro tipo de suelo</translation>
    </message>
    <message>
      <source>Built up in both</source>
      <translation>Urbanizado en ambos</translation>
    </message>
    <message>
      <source>Where the likeliest map of {year} differs from the baseline's.</source>
      <translation>Lugares donde el mapa más probable de {year} difiere del mapa del escenario base.</translation>
    </message>
    <message>
      <source>Much less likely</source>
      <translation>Mucho menos probable</translation>
    </message>
    <message>
      <source>A little less likely</source>
      <translation>Algo menos probable</translation>
    </message>
    <message>
      <source>A little more likely</source>
      <translation>Algo más probable</translation>
    </message>
    <message>
      <source>Much more likely</source>
      <translation>Mucho más probable</translation>
    </message>
    <message>
      <source>How the chance of being built on by {year} differs from the baseline's. A little is 2 to 10 points in a hundred, and much is over 10.</source>
      <translation>Cómo cambia, respecto al escenario base, la probabilidad de que el suelo esté urbanizado en {year}. «Algo» equivale a entre 2 y 10 puntos sobre cien, y «mucho», a más de 10.</translation>
    </message>
    <message>
      <source>There is room for only {area} of the stated amount by {year}, beside the {before} built in {start}.</source>
      <translation>Hasta {year} solo hay espacio para {area} de la cantidad indicada, además de los {before} urbanizados en {start}.</translation>
    </message>
    <message>
      <source>This study assumes that the built-up area grows by {area} by {year}, from {before} in {start}.</source>
      <translation>Este estudio supone que la superficie urbanizada, que era de {before} en {start}, aumenta en {area} hasta {year}.</translation>
    </message>
    <message>
      <source>If the town goes on growing as it has, its built-up area should grow by {area} by {year}, from {before} in {start}.</source>
      <translation>Si la ciudad sigue creciendo como hasta ahora, se espera que su superficie urbanizada, que era de {before} en {start}, aumente en {area} hasta {year}.</translation>
    </message>
    <message>
      <source>With {people} fewer people, the built-up area should grow by {area} by {year}, from {before} in {start}.</source>
      <translation>Con {people} habitantes menos, se espera que la superficie urbanizada, que era de {before} en {start}, aumente en {area} hasta {year}.</translation>
    </message>
    <message>
      <source>With {people} more people, the built-up area should grow by {area} by {year}, from {before} in {start}.</source>
      <translation>Con {people} habitantes más, se espera que la superficie urbanizada, que era de {before} en {start}, aumente en {area} hasta {year}.</translation>
    </message>
    <message>
      <source>That is {area} a year.</source>
      <translation>Esto equivale a {area} al año.</translation>
    </message>
    <message>
      <source>A town can spread while it loses people, as each person tends to take more land.</source>
      <translation>Una ciudad puede extenderse aunque pierda habitantes, porque cada persona tiende a ocupar más suelo.</translation>
    </message>
    <message>
      <source>The kind of land that shrinks most is “{name}”, by {area}.</source>
      <translation>El tipo de suelo que más se reduce es «{name}», que pierde {area}.</translation>
    </message>
    <message>
      <source>Of the new building, {area} lies in “{place}”.</source>
      <translation>La zona «{place}» abarca {area} del nuevo suelo urbanizado.</translation>
    </message>
    <message>
      <source>The new building would hold {people} more people.</source>
      <translation>El nuevo suelo urbanizado albergaría a {people} habitantes más.</translation>
    </message>
    <message>
      <source>The district that grows most is {place}, which gets {area} of the new building.</source>
      <translation>El distrito que más crece es {place}, que recibe {area} del nuevo suelo urbanizado.</translation>
    </message>
    <message>
      <source>The kind of land that is built on most is “{name}”, with {area}.</source>
      <translation>El tipo de suelo que más se urbaniza es «{name}», con {area}.</translation>
    </message>
    <message>
      <source>about {}</source>
      <translation>aproximadamente {}</translation>
    </message>
    <message>
      <source>The scenario “{name}” builds on {area} more land than the baseline.</source>
      <translation>El escenario «{name}» urbaniza {area} más que el escenario base.</translation>
    </message>
    <message>
      <source>The scenario “{name}” builds on {area} less land than the baseline.</source>
      <translation>El escenario «{name}» urbaniza {area} menos que el escenario base.</translation>
    </message>
    <message>
      <source>The scenario “{name}” may build on more or less land than the baseline: the difference is {area}.</source>
      <translation>El escenario «{name}» podría urbanizar más o menos suelo que el escenario base: la diferencia es de {area}.</translation>
    </message>
    <message>
      <source>The scenario “{name}” builds as much as the baseline, but moves {area} of it to other places.</source>
      <translation>El escenario «{name}» urbaniza tanto suelo como el escenario base, pero traslada {area} de ese crecimiento a otros lugares.</translation>
    </message>
    <message>
      <source>The scenario “{name}” builds as much as the baseline, in much the same places.</source>
      <translation>El escenario «{name}» urbaniza tanto suelo como el escenario base, y casi en los mismos lugares.</translation>
    </message>
    <message>
      <source>The amount differs because the plan allows other densities where this scenario builds.</source>
      <translation>La cantidad es distinta porque el plan permite otras densidades allí donde urbaniza este escenario.</translation>
    </message>
    <message>
      <source>Growth falls most in {place}, by {area}.</source>
      <translation>Donde más disminuye el crecimiento es en {place}, con {area} menos.</translation>
    </message>
    <message>
      <source>Growth rises most in {place}, by {area}.</source>
      <translation>Donde más aumenta el crecimiento es en {place}, con {area} más.</translation>
    </message>
    <message>
      <source>Building in “{place}” rises by {area}.</source>
      <translation>En la zona «{place}», el nuevo suelo urbanizado aumenta en {area}.</translation>
    </message>
    <message>
      <source>Building in “{place}” falls by {area}.</source>
      <translation>En la zona «{place}», el nuevo suelo urbanizado disminuye en {area}.</translation>
    </message>
    <message>
      <source>It keeps {area} more of “{name}”.</source>
      <translation>Conserva {area} más de «{name}».</translation>
    </message>
    <message>
      <source>{kind} “{name}”</source>
      <translation>{kind} «{name}»</translation>
    </message>
    <message>
      <source>{title}: {meaning}</source>
      <translation>{title}: {meaning}</translation>
    </message>
    <message>
      <source>It is given {area} of new building in all.</source>
      <translation>Se le asigna un total de {area} de nuevo suelo urbanizado.</translation>
    </message>
    <message>
      <source>The odds of building there are assumed to be {times} times as high.</source>
      <translation>Se supone que las posibilidades de que se construya allí se multiplican por {times}.</translation>
    </message>
    <message>
      <source>Going by past growth, the odds of building beside it are {times} times as high.</source>
      <translation>A juzgar por el crecimiento pasado, las posibilidades de que se construya junto a ella se multiplican por {times}.</translation>
    </message>
    <message>
      <source>The maps do not show how roads draw growth, so the odds beside it are assumed to be {times} times as high.</source>
      <translation>Los mapas no muestran cuánto crecimiento atraen las vías, así que se supone que las posibilidades de que se construya junto a ella se multiplican por {times}.</translation>
    </message>
    <message>
      <source>The land that is built on, in km²</source>
      <translation>Suelo que se urbaniza, en km²</translation>
    </message>
    <message>
      <source>Kind of land</source>
      <translation>Tipo de suelo</translation>
    </message>
    <message>
      <source>New building on exposed land, in km²</source>
      <translation>Nuevo suelo urbanizado en zonas de riesgo, en km²</translation>
    </message>
    <message>
      <source>Exposed land</source>
      <translation>Zona de riesgo</translation>
    </message>
    <message>
      <source>New people on exposed land</source>
      <translation>Nuevos habitantes en zonas de riesgo</translation>
    </message>
    <message>
      <source>District</source>
      <translation>Distrito</translation>
    </message>
    <message>
      <source>New building, km²</source>
      <translation>Nuevo suelo urbanizado, km²</translation>
    </message>
    <message>
      <source>New people</source>
      <translation>Nuevos habitantes</translation>
    </message>
    <message>
      <source>New homes</source>
      <translation>Nuevas viviendas</translation>
    </message>
    <message>
      <source>New building in “{place}”, km²</source>
      <translation>Nuevo suelo urbanizado en «{place}», km²</translation>
    </message>
    <message>
      <source>Outside the districts</source>
      <translation>Fuera de los distritos</translation>
    </message>
    <message>
      <source>All land</source>
      <translation>Todo el territorio</translation>
    </message>
    <message>
      <source>The {shown} districts that grow most, of {count}.</source>
      <translation>Los {shown} distritos que más crecen, de un total de {count}.</translation>
    </message>
    <message>
      <source>“{name}” against the baseline, by district</source>
      <translation>«{name}» frente al escenario base, por distrito</translation>
    </message>
    <message>
      <source>The baseline by district</source>
      <translation>Escenario base, por distrito</translation>
    </message>
    <message>
      <source>{name}, {year}</source>
      <translation>{name}, {year}</translation>
    </message>
    <message>
      <source>The area of each kind of land, in km²</source>
      <translation>Superficie de cada tipo de suelo, en km²</translation>
    </message>
    <message>
      <source>The forecast could not be tested, as the maps show too little of the past.</source>
      <translation>No se pudo poner a prueba el pronóstico, porque los mapas muestran muy poco del pasado.</translation>
    </message>
    <message>
      <source>The maps differ mostly by their own errors, so the forecast could not be tested fairly.</source>
      <translation>Las diferencias entre los mapas se deben sobre todo a sus propios errores, así que no se pudo hacer una prueba válida del pronóstico.</translation>
    </message>
    <message>
      <source>Tested on past growth, the forecast did a little better than a simple rule of thumb.</source>
      <translation>Puesto a prueba con el crecimiento pasado, el pronóstico acertó algo más que una regla sencilla.</translation>
    </message>
    <message>
      <source>Tested on past growth, the forecast did better than a simple rule of thumb.</source>
      <translation>Puesto a prueba con el crecimiento pasado, el pronóstico acertó más que una regla sencilla.</translation>
    </message>
    <message>
      <source>Tested on past growth, the forecast did about as well as a simple rule of thumb.</source>
      <translation>Puesto a prueba con el crecimiento pasado, el pronóstico acertó más o menos lo mismo que una regla sencilla.</translation>
    </message>
    <message>
      <source>Tested on past growth, the forecast did worse than a simple rule of thumb.</source>
      <translation>Puesto a prueba con el crecimiento pasado, el pronóstico acertó menos que una regla sencilla.</translation>
    </message>
    <message>
      <source>In the test, the latest map was hidden and the forecast was told only how much land had changed. It put {own} of the change in exactly the right place. The best simple rule, such as changing land to the kind that surrounds it, managed {rule}.</source>
      <translation>En la prueba se ocultó el mapa más reciente y solo se indicó cuánto suelo había cambiado. El pronóstico situó el {own} del cambio en el lugar exacto. La mejor de las reglas sencillas, como la de convertir el suelo al tipo que lo rodea, logró el {rule}.</translation>
    </message>
    <message>
      <source>In the test, the latest map was hidden and the forecast was told only how much had been built. It put {own} of the new building in exactly the right place. The best simple rule, such as building next to the town, managed {rule}.</source>
      <translation>En la prueba se ocultó el mapa más reciente y solo se indicó cuánto se había urbanizado. El pronóstico situó el {own} del nuevo suelo urbanizado en el lugar exacto. La mejor de las reglas sencillas, como la de construir junto a la ciudad, logró el {rule}.</translation>
    </message>
    <message>
      <source>The test looked {tested} years ahead, and this forecast looks {years}, so expect larger errors.</source>
      <translation>La prueba se hizo a {tested} años y este pronóstico es a {years}, por lo que cabe esperar errores mayores.</translation>
    </message>
    <message>
      <source>The maps of the past have many errors. On them, {area} of built-up land disappears again, which real building seldom does. So the pace of past growth is uncertain too.</source>
      <translation>Los mapas del pasado tienen muchos errores. En ellos desaparecen {area} de suelo urbanizado, algo que rara vez ocurre en la realidad. Por eso el ritmo del crecimiento pasado también es incierto.</translation>
    </message>
    <message>
      <source>Use the maps to compare neighbourhoods and districts. They cannot say whether one plot will be built on.</source>
      <translation>Use los mapas para comparar barrios y distritos. No permiten saber si se construirá en una parcela concreta.</translation>
    </message>
    <message>
      <source>How much will be built is less certain than where. Its range comes from how far such forecasts have missed in other cities, and a boom or a slump could still fall outside it.</source>
      <translation>Hay menos certeza sobre cuánto se urbanizará que sobre dónde. El intervalo se basa en cuánto han fallado pronósticos como este en otras ciudades, y un auge o una crisis aún podrían dejar la cifra fuera de él.</translation>
    </message>
    <message>
      <source>The amount of building was stated or follows from the plan, so any ranges show only the doubt about where it goes.</source>
      <translation>La cantidad de suelo que se urbaniza se fijó de antemano o se deriva del plan, así que los intervalos, si los hay, solo reflejan la duda sobre su ubicación.</translation>
    </message>
    <message>
      <source>Only the total of new building has a range. The other areas are those of the likeliest map, and are no more certain.</source>
      <translation>Solo el total de nuevo suelo urbanizado tiene un intervalo. Las demás superficies son las del mapa más probable, y no son más seguras que ese total.</translation>
    </message>
    <message>
      <source>The amount of new building was chosen for this study, and is built as far as there is room.</source>
      <translation>La cantidad de nuevo suelo urbanizado se eligió para este estudio y se urbaniza hasta donde hay espacio.</translation>
    </message>
    <message>
      <source>The future population is an input to this study. Land is built on until it houses them at the plan's densities.</source>
      <translation>La población futura es un dato de partida de este estudio. Se urbaniza suelo hasta darle cabida con las densidades del plan.</translation>
    </message>
    <message>
      <source>The future population is an input to this study. Each person is taken to need 1% more land each year.</source>
      <translation>La población futura es un dato de partida de este estudio. Se supone que cada persona necesita un 1% más de suelo cada año.</translation>
    </message>
    <message>
      <source>The future population is an input to this study. Each person is taken to need 1% more land each year, and that amount is averaged with the town's past growth.</source>
      <translation>La población futura es un dato de partida de este estudio. Se supone que cada persona necesita un 1% más de suelo cada año, y esa cantidad se promedia con el crecimiento pasado de la ciudad.</translation>
    </message>
    <message>
      <source>The town keeps growing at about its past pace.</source>
      <translation>La ciudad sigue creciendo más o menos al mismo ritmo que en el pasado.</translation>
    </message>
    <message>
      <source>The other kinds of land keep changing at their latest pace.</source>
      <translation>Los demás tipos de suelo siguen cambiando a su ritmo más reciente.</translation>
    </message>
    <message>
      <source>People are spread over the new land by a simple rule. This is not a forecast of births or migration.</source>
      <translation>Los habitantes se reparten por el nuevo suelo urbanizado con una regla sencilla. Esto no es un pronóstico de nacimientos ni de migración.</translation>
    </message>
    <message>
      <source>the shape of the land</source>
      <translation>el relieve</translation>
    </message>
    <message>
      <source>the roads</source>
      <translation>las vías</translation>
    </message>
    <message>
      <source>“{}”</source>
      <translation>«{}»</translation>
    </message>
    <message>
      <source>Where building goes follows past growth, going by {factors}.</source>
      <translation>La ubicación de lo que se urbaniza sigue la pauta del crecimiento pasado, teniendo en cuenta {factors}.</translation>
    </message>
    <message>
      <source>With a map of only one date, building goes where it did in other cities, going by {factors}.</source>
      <translation>Al haber un mapa de una sola fecha, la ubicación de lo que se urbaniza sigue la pauta de otras ciudades, teniendo en cuenta {factors}.</translation>
    </message>
    <message>
      <source>the nearness of the town</source>
      <translation>la cercanía a la ciudad</translation>
    </message>
    <message>
      <source>Nothing is built on {land}.</source>
      <translation>No se construye nada en {land}.</translation>
    </message>
    <message>
      <source>Nothing is built where the plan gives no density.</source>
      <translation>No se construye nada donde el plan no fija una densidad.</translation>
    </message>
    <message>
      <source>No land was marked as closed to building.</source>
      <translation>No se marcó ningún suelo como no urbanizable.</translation>
    </message>
    <message>
      <source>The kinds of land that are never built on stay as they are.</source>
      <translation>Los tipos de suelo no urbanizables se mantienen como están.</translation>
    </message>
    <message>
      <source>Nothing that is built is ever cleared. Prices, ownership and new policies are not known to the forecast.</source>
      <translation>El suelo urbanizado nunca deja de serlo. El pronóstico no tiene en cuenta los precios, la propiedad del suelo ni las nuevas políticas.</translation>
    </message>
    <message>
      <source>What each scenario changes is assumed, and has not been tested.</source>
      <translation>Los cambios de cada escenario son supuestos y no se han puesto a prueba.</translation>
    </message>
    <message>
      <source>Maps of the built-up land in {years}.</source>
      <translation>Mapas del suelo urbanizado en {years}.</translation>
    </message>
    <message>
      <source>Slope</source>
      <translation>Pendiente</translation>
    </message>
    <message>
      <source>Other layers: {names}.</source>
      <translation>Otras capas: {names}.</translation>
    </message>
    <message>
      <source>the map of {}</source>
      <translation>el mapa de {}</translation>
    </message>
    <message>
      <source>{year}: {area} km² new</source>
      <translation>{year}: {area} km² nuevos</translation>
    </message>
    <message>
      <source>Step {year}: {area} km² new</source>
      <translation>Paso {year}: {area} km² nuevos</translation>
    </message>
    <message>
      <source>New urban area (km²)</source>
      <translation>Nueva superficie urbana (km²)</translation>
    </message>
    <message>
      <source>Demo region (synthetic)</source>
      <translation>Región de ejemplo (ficticia)</translation>
    </message>
    <message>
      <source>The tools need Python packages that QGIS lacks: {}.</source>
      <translation>Las herramientas necesitan paquetes de Python que QGIS no tiene: {}.</translation>
    </message>
    <message>
      <source>Install Python Packages for Urban Growth</source>
      <translation>Instalar paquetes de Python para Urban Growth</translation>
    </message>
    <message>
      <source>No package seems to be lacking. Install checks each, and repairs.</source>
      <translation>No parece faltar ningún paquete. «Instalar» los revisa uno a uno y los repara.</translation>
    </message>
    <message>
      <source>Install</source>
      <translation>Instalar</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Cerrar</translation>
    </message>
    <message>
      <source>Only without a network: a folder of wheels</source>
      <translation>Solo si no hay red: una carpeta de archivos wheel</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <source>The tools are ready. There is no need to restart QGIS.</source>
      <translation>Las herramientas están listas. No hace falta reiniciar QGIS.</translation>
    </message>
    <message>
      <source>Cancelled. Nothing was installed.</source>
      <translation>Cancelado. No se instaló nada.</translation>
    </message>
    <message>
      <source>The installation failed. The log says why, and what to do.</source>
      <translation>La instalación falló. El registro explica por qué y qué hacer.</translation>
    </message>
    <message>
      <source>{some} and {last}</source>
      <translation>{some} y {last}</translation>
    </message>
    <message>
      <source>, </source>
      <translation>, </translation>
    </message>
    <message>
      <source>{value} ({low} to {high})</source>
      <translation>{value} (de {low} a {high})</translation>
    </message>
    <message>
      <source>Study Panel</source>
      <translation>Panel del estudio</translation>
    </message>
    <message>
      <source>Open the Demo Project</source>
      <translation>Abrir el proyecto de ejemplo</translation>
    </message>
    <message>
      <source>Forecast Urban Growth…</source>
      <translation>Pronosticar el crecimiento urbano…</translation>
    </message>
    <message>
      <source>Growth Over Time</source>
      <translation>Crecimiento en el tiempo</translation>
    </message>
    <message>
      <source>Copy Workflows to the Modeler</source>
      <translation>Copiar los flujos de trabajo al modelador</translation>
    </message>
    <message>
      <source>Reload My Models</source>
      <translation>Recargar mis modelos</translation>
    </message>
    <message>
      <source>Install Python Packages…</source>
      <translation>Instalar paquetes de Python…</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>Manual</translation>
    </message>
    <message>
      <source>Install…</source>
      <translation>Instalar…</translation>
    </message>
    <message>
      <source>The toolbox is up to date.</source>
      <translation>La caja de herramientas está al día.</translation>
    </message>
    <message>
      <source>Making the demo region…</source>
      <translation>Creando la región de ejemplo…</translation>
    </message>
    <message>
      <source>This copy of the plugin has no manual. Install the ZIP that “make plugin” builds.</source>
      <translation>Esta copia del complemento no tiene manual. Instale el ZIP que genera «make plugin».</translation>
    </message>
    <message>
      <source>No web browser could be started. Open {} in one.</source>
      <translation>No se pudo iniciar ningún navegador web. Abra {} en uno.</translation>
    </message>
    <message>
      <source>Copies to edit are under Models in the Processing Toolbox. Their files are in {}.</source>
      <translation>Las copias editables están en Modelos, en la caja de herramientas de Procesos. Sus archivos están en {}.</translation>
    </message>
    <message>
      <source>the stated population</source>
      <translation>la población indicada</translation>
    </message>
    <message>
      <source>the stated area</source>
      <translation>la superficie indicada</translation>
    </message>
    <message>
      <source>The year-built layer to play</source>
      <translation>Capa de años de construcción que se reproduce</translation>
    </message>
    <message>
      <source>Year</source>
      <translation>Año</translation>
    </message>
    <message>
      <source>Play or pause</source>
      <translation>Reproducir o pausar</translation>
    </message>
    <message>
      <source>Show all years and the other results again</source>
      <translation>Volver a mostrar todos los años y los demás resultados</translation>
    </message>
    <message>
      <source>Export an animation…</source>
      <translation>Exportar una animación…</translation>
    </message>
    <message>
      <source>Nothing was built in this layer.</source>
      <translation>En esta capa no se construyó nada.</translation>
    </message>
    <message>
      <source>Run a forecast or a simulation with the Year built output, or add such a layer.</source>
      <translation>Ejecute un pronóstico o una simulación con la salida «Año de construcción», o añada una capa de ese tipo.</translation>
    </message>
    <message>
      <source>Animated GIF (*.gif)</source>
      <translation>GIF animado (*.gif)</translation>
    </message>
    <message>
      <source>Animated PNG (*.png)</source>
      <translation>PNG animado (*.png)</translation>
    </message>
    <message>
      <source>Export Animation</source>
      <translation>Exportar animación</translation>
    </message>
    <message>
      <source>The animation is in {}.</source>
      <translation>La animación está en {}.</translation>
    </message>
    <message>
      <source>a Python that can run them</source>
      <translation>un Python que pueda ejecutarlos</translation>
    </message>
    <message>
      <source>Data: {}</source>
      <translation>Datos: {}</translation>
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
      <translation>unidades del mapa</translation>
    </message>
    <message>
      <source>Built up at the start</source>
      <translation>Urbanizado al inicio</translation>
    </message>
    <message>
      <source>Newly built</source>
      <translation>Recién urbanizado</translation>
    </message>
    <message>
      <source>Outside the study area</source>
      <translation>Fuera del área de estudio</translation>
    </message>
    <message>
      <source>it is a folder</source>
      <translation>es una carpeta</translation>
    </message>
    <message>
      <source>{path} could not be written ({cause}). Choose another folder or name.</source>
      <translation>No se pudo escribir {path} ({cause}). Elija otra carpeta u otro nombre.</translation>
    </message>
    <message>
      <source>Check the Classes and Years</source>
      <translation>Revisar clases y años</translation>
    </message>
    <message>
      <source>Change the Amount</source>
      <translation>Cambiar la cantidad</translation>
    </message>
    <message>
      <source>Driver</source>
      <translation>Factor</translation>
    </message>
    <message>
      <source>Use {layer} as: {use}</source>
      <translation>Usar {layer} como: {use}</translation>
    </message>
    <message>
      <source>Do Not Use {layer}</source>
      <translation>No usar {layer}</translation>
    </message>
    <message>
      <source>{layer} Is Right as It Is</source>
      <translation>{layer} está bien así</translation>
    </message>
    <message>
      <source>The trend goes on</source>
      <translation>Sigue la tendencia</translation>
    </message>
    <message>
      <source>An area that I state</source>
      <translation>Indicar una superficie</translation>
    </message>
    <message>
      <source>A population that I state</source>
      <translation>Indicar una población</translation>
    </message>
    <message>
      <source>New homes that I state</source>
      <translation>Indicar nuevas viviendas</translation>
    </message>
    <message>
      <source>A table of people</source>
      <translation>Tabla de población</translation>
    </message>
    <message>
      <source> km²</source>
      <translation> km²</translation>
    </message>
    <message>
      <source>Not stated</source>
      <translation>Sin indicar</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>Elegir…</translation>
    </message>
    <message>
      <source>New urban area</source>
      <translation>Nueva superficie urbana</translation>
    </message>
    <message>
      <source>People at the start</source>
      <translation>Habitantes al inicio</translation>
    </message>
    <message>
      <source>People in the end year</source>
      <translation>Habitantes en el año final</translation>
    </message>
    <message>
      <source>People in a home</source>
      <translation>Personas por vivienda</translation>
    </message>
    <message>
      <source>Amount of growth</source>
      <translation>Cantidad de crecimiento</translation>
    </message>
    <message>
      <source>People in {}</source>
      <translation>Habitantes en {}</translation>
    </message>
    <message>
      <source>As the population layer</source>
      <translation>Según la capa de población</translation>
    </message>
    <message>
      <source>No table is chosen.</source>
      <translation>No se ha elegido ninguna tabla.</translation>
    </message>
    <message>
      <source>Tables (*.csv *.xlsx *.ods)</source>
      <translation>Tablas (*.csv *.xlsx *.ods)</translation>
    </message>
    <message>
      <source>Urban at the start</source>
      <translation>Urbano al inicio</translation>
    </message>
    <message>
      <source>Urban in the baseline</source>
      <translation>Urbano en el escenario base</translation>
    </message>
    <message>
      <source>Veil over the land cover</source>
      <translation>Velo sobre la cobertura del suelo</translation>
    </message>
    <message>
      <source>As the baseline</source>
      <translation>Como el escenario base</translation>
    </message>
    <message>
      <source>Type how much this scenario builds in all, or 0 for the baseline's amount.</source>
      <translation>Escriba cuánto urbaniza en total este escenario, o 0 para usar la cantidad del escenario base.</translation>
    </message>
    <message>
      <source>Draw on the Map</source>
      <translation>Dibujar en el mapa</translation>
    </message>
    <message>
      <source>Pick a Layer</source>
      <translation>Elegir capa</translation>
    </message>
    <message>
      <source>This scenario's changes</source>
      <translation>Cambios de este escenario</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Quitar</translation>
    </message>
    <message>
      <source>Remove the chosen change from this scenario</source>
      <translation>Quitar de este escenario el cambio elegido</translation>
    </message>
    <message>
      <source>Left to the model</source>
      <translation>Según el modelo</translation>
    </message>
    <message>
      <source>How many times a new road multiplies the odds of being built beside it.</source>
      <translation>Por cuánto multiplica una nueva vía las posibilidades de que se construya junto a ella.</translation>
    </message>
    <message>
      <source>How many times the odds of being built are multiplied in a growth area.</source>
      <translation>Por cuánto se multiplican las posibilidades de que se construya en un área de crecimiento.</translation>
    </message>
    <message>
      <source>Pull of new roads</source>
      <translation>Atracción de nuevas vías</translation>
    </message>
    <message>
      <source>Pull of growth areas</source>
      <translation>Atracción de áreas de crecimiento</translation>
    </message>
    <message>
      <source>From the start</source>
      <translation>Desde el inicio</translation>
    </message>
    <message>
      <source>The year in which the chosen change opens or applies, or by which it is built.</source>
      <translation>Año en que el cambio elegido se inaugura o entra en vigor, o para el que ya está construido.</translation>
    </message>
    <message>
      <source>Its year</source>
      <translation>Año del cambio</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <source>Add a change</source>
      <translation>Añadir un cambio</translation>
    </message>
    <message>
      <source>(removed)</source>
      <translation>(capa quitada)</translation>
    </message>
    <message>
      <source>The project has no unused layer of this kind</source>
      <translation>El proyecto no tiene ninguna capa de este tipo sin usar</translation>
    </message>
    <message>
      <source>Click each corner, then right-click to finish. Esc gives up.</source>
      <translation>Haga clic en cada vértice y clic derecho para terminar. Esc cancela.</translation>
    </message>
    <message>
      <source>Protected area</source>
      <translation>Área protegida</translation>
    </message>
    <message>
      <source>Nothing new is built in it, so its growth goes elsewhere.</source>
      <translation>En ella no se construye nada nuevo, así que su crecimiento va a otros lugares.</translation>
    </message>
    <message>
      <source>It applies from {year}.</source>
      <translation>Rige desde {year}.</translation>
    </message>
    <message>
      <source>New road</source>
      <translation>Nueva vía</translation>
    </message>
    <message>
      <source>It can draw growth to the land beside it.</source>
      <translation>Puede atraer crecimiento a los terrenos cercanos.</translation>
    </message>
    <message>
      <source>It opens in {year}.</source>
      <translation>Se inaugura en {year}.</translation>
    </message>
    <message>
      <source>Growth area</source>
      <translation>Área de crecimiento</translation>
    </message>
    <message>
      <source>Land in it is more likely to be built.</source>
      <translation>Es más probable que su suelo se urbanice.</translation>
    </message>
    <message>
      <source>Committed land</source>
      <translation>Suelo comprometido</translation>
    </message>
    <message>
      <source>Land in it is certain to be built.</source>
      <translation>Se da por seguro que se urbanizará.</translation>
    </message>
    <message>
      <source>It is built by {year}.</source>
      <translation>Estará urbanizado a más tardar en {year}.</translation>
    </message>
    <message>
      <source>Urban area (km²)</source>
      <translation>Superficie urbana (km²)</translation>
    </message>
    <message>
      <source>{year}: {area} km²</source>
      <translation>{year}: {area} km²</translation>
    </message>
    <message>
      <source>Urban classes</source>
      <translation>Clases urbanas</translation>
    </message>
    <message>
      <source>Class</source>
      <translation>Clase</translation>
    </message>
    <message>
      <source>Urban</source>
      <translation>Urbano</translation>
    </message>
    <message>
      <source>Never built</source>
      <translation>No urbanizable</translation>
    </message>
    <message>
      <source>Optional, like 2, 21-24</source>
      <translation>Opcional, p. ej.: 2, 21-24</translation>
    </message>
    <message>
      <source>Which values are urban, like 2, 21-24 or &gt;=1500.</source>
      <translation>Qué valores son urbanos, p. ej.: 2, 21-24 o &gt;=1500.</translation>
    </message>
    <message>
      <source>Urban values</source>
      <translation>Valores urbanos</translation>
    </message>
    <message>
      <source>Tick the classes of {}. Double-click one to name it.</source>
      <translation>Marque las clases de {}. Haga doble clic en una para darle nombre.</translation>
    </message>
    <message>
      <source>Value {}</source>
      <translation>Valor {}</translation>
    </message>
    <message>
      <source>Comparing…</source>
      <translation>Comparando…</translation>
    </message>
    <message>
      <source>All classes of land cover</source>
      <translation>Todas las clases de cobertura</translation>
    </message>
    <message>
      <source>What to forecast</source>
      <translation>Qué pronosticar</translation>
    </message>
    <message>
      <source> m</source>
      <translation> m</translation>
    </message>
    <message>
      <source>As the maps</source>
      <translation>Según los mapas</translation>
    </message>
    <message>
      <source>Larger cells make a large region faster.</source>
      <translation>Con celdas mayores, una región grande se calcula más rápido.</translation>
    </message>
    <message>
      <source>Cell size</source>
      <translation>Tamaño de celda</translation>
    </message>
    <message>
      <source>Check the Data</source>
      <translation>Revisar datos</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <source>Next</source>
      <translation>Siguiente</translation>
    </message>
    <message>
      <source>Check each layer's use and year. It takes two dates to test a forecast.</source>
      <translation>Revise el uso y el año de cada capa. Hacen falta dos fechas para poner a prueba un pronóstico.</translation>
    </message>
    <message>
      <source>A study starts from maps of urban land or land cover, best of several dates. Add yours to the project and choose Urban map beside each. Or get open data for your city, or try the demo.</source>
      <translation>Un estudio parte de mapas de suelo urbano o de cobertura del suelo, mejor si son de varias fechas. Añada los suyos al proyecto y elija «Mapa urbano» junto a cada uno. También puede obtener datos abiertos de su ciudad o probar el ejemplo.</translation>
    </message>
    <message>
      <source>Show the layers that are not used ({})</source>
      <translation>Mostrar las capas sin usar ({})</translation>
    </message>
    <message>
      <source>{urban} km² is urban at the last date, and {open} km² is left to build on.</source>
      <translation>En la última fecha hay {urban} km² de suelo urbano, y quedan {open} km² donde construir.</translation>
    </message>
    <message>
      <source>See the warnings beside the layers above.</source>
      <translation>Vea arriba las advertencias junto a las capas.</translation>
    </message>
    <message>
      <source>No class is urban. In the step Data, tick Urban beside at least one.</source>
      <translation>Ninguna clase es urbana. En el paso Datos, marque «Urbano» junto a una por lo menos.</translation>
    </message>
    <message>
      <source>Checking the data…</source>
      <translation>Revisando los datos…</translation>
    </message>
    <message>
      <source>Urban Growth Study</source>
      <translation>Estudio de crecimiento urbano</translation>
    </message>
    <message>
      <source>Steps</source>
      <translation>Pasos</translation>
    </message>
    <message>
      <source>&amp;1 Data</source>
      <translation>&amp;1 Datos</translation>
    </message>
    <message>
      <source>&amp;2 Forecast</source>
      <translation>&amp;2 Pronóstico</translation>
    </message>
    <message>
      <source>&amp;3 Scenarios</source>
      <translation>&amp;3 Escenarios</translation>
    </message>
    <message>
      <source>&amp;4 Share</source>
      <translation>&amp;4 Compartir</translation>
    </message>
    <message>
      <source>Progress</source>
      <translation>Progreso</translation>
    </message>
    <message>
      <source>Copy as Command</source>
      <translation>Copiar como comando</translation>
    </message>
    <message>
      <source>Copy this step's last run as a qgis_process line</source>
      <translation>Copiar la última ejecución de este paso como una línea de qgis_process</translation>
    </message>
    <message>
      <source>The command is on the clipboard. Paste it into a terminal.</source>
      <translation>El comando está en el portapapeles. Péguelo en una terminal.</translation>
    </message>
    <message>
      <source>A terminal cannot repeat this run. Paste the command into the Python console.</source>
      <translation>Esta ejecución no se puede repetir en una terminal. Pegue el comando en la consola de Python.</translation>
    </message>
    <message>
      <source>City, country</source>
      <translation>Ciudad, país</translation>
    </message>
    <message>
      <source>City</source>
      <translation>Ciudad</translation>
    </message>
    <message>
      <source>Get Data</source>
      <translation>Obtener datos</translation>
    </message>
    <message>
      <source>Download open data for this city</source>
      <translation>Descargar datos abiertos de esta ciudad</translation>
    </message>
    <message>
      <source>Show the settings of the download</source>
      <translation>Mostrar los ajustes de la descarga</translation>
    </message>
    <message>
      <source>For This Map…</source>
      <translation>De este mapa…</translation>
    </message>
    <message>
      <source>Download open data for what the map shows</source>
      <translation>Descargar datos abiertos de lo que muestra el mapa</translation>
    </message>
    <message>
      <source>Use the Demo</source>
      <translation>Usar el ejemplo</translation>
    </message>
    <message>
      <source>Add a synthetic region to try the steps on</source>
      <translation>Añadir una región ficticia para probar los pasos</translation>
    </message>
    <message>
      <source>Type the city's name, with its country if others share that.</source>
      <translation>Escriba el nombre de la ciudad, y su país si hay otras que se llamen igual.</translation>
    </message>
    <message>
      <source>Downloading, which can take some minutes…</source>
      <translation>Descargando; puede tardar unos minutos…</translation>
    </message>
    <message>
      <source>The map shows no place yet. Add a base map or your city's boundary, and zoom to the city.</source>
      <translation>El mapa aún no muestra ningún lugar. Añada un mapa base o el límite de su ciudad, y acérquese a ella.</translation>
    </message>
    <message>
      <source>20 years on</source>
      <translation>A 20 años</translation>
    </message>
    <message>
      <source>Show the figures of the test</source>
      <translation>Mostrar las cifras de la prueba</translation>
    </message>
    <message>
      <source>Save the project first to keep the results beside it, and not in your QGIS profile.</source>
      <translation>Guarde antes el proyecto para que los resultados queden junto a él, y no en su perfil de QGIS.</translation>
    </message>
    <message>
      <source>Run the Forecast</source>
      <translation>Pronosticar</translation>
    </message>
    <message>
      <source>End year</source>
      <translation>Año final</translation>
    </message>
    <message>
      <source>The land that these people need is worked out by the forecast.</source>
      <translation>El pronóstico calcula el suelo que necesitan estos habitantes.</translation>
    </message>
    <message>
      <source>The trend adds {area} km² by {year}. There is about an 80% chance that between {low} and {high} km² is added, which is the shaded range.</source>
      <translation>La tendencia añade {area} km² hasta {year}. Hay alrededor de un 80% de probabilidad de que se añadan entre {low} y {high} km², que es el intervalo sombreado.</translation>
    </message>
    <message>
      <source>These maps show no past growth to go by. State an area, or add an earlier map.</source>
      <translation>Estos mapas no muestran un crecimiento pasado en el que basarse. Indique una superficie o añada un mapa anterior.</translation>
    </message>
    <message>
      <source>The trend is drawn here once the data has been checked.</source>
      <translation>La tendencia se dibuja aquí una vez revisados los datos.</translation>
    </message>
    <message>
      <source>These layers are not used until you answer the question in the step Data: {}.</source>
      <translation>Estas capas no se usarán hasta que responda a la pregunta del paso Datos: {}.</translation>
    </message>
    <message>
      <source>The data or the settings have changed since this forecast. Run it again.</source>
      <translation>Los datos o los ajustes han cambiado desde este pronóstico. Vuelva a ejecutarlo.</translation>
    </message>
    <message>
      <source>But it may mislead.</source>
      <translation>Pero el resultado puede ser engañoso.</translation>
    </message>
    <message>
      <source>Fitting, testing and forecasting…</source>
      <translation>Ajustando, probando y pronosticando…</translation>
    </message>
    <message>
      <source>In which unit is this slope?</source>
      <translation>¿En qué unidad está esta pendiente?</translation>
    </message>
    <message>
      <source>What does this layer show?</source>
      <translation>¿Qué muestra esta capa?</translation>
    </message>
    <message>
      <source>Not used</source>
      <translation>Sin usar</translation>
    </message>
    <message>
      <source>Year?</source>
      <translation>¿Año?</translation>
    </message>
    <message>
      <source>It is right as it is</source>
      <translation>Está bien así</translation>
    </message>
    <message>
      <source>Confirm {}</source>
      <translation>Confirmar {}</translation>
    </message>
    <message>
      <source>Use of {}</source>
      <translation>Uso de {}</translation>
    </message>
    <message>
      <source>Year of {}</source>
      <translation>Año de {}</translation>
    </message>
    <message>
      <source>The date of the map. A map of the year in which land was built needs none.</source>
      <translation>La fecha del mapa. Un mapa de años de construcción no la necesita.</translation>
    </message>
    <message>
      <source>Yearly from 2017 (Esri)</source>
      <translation>Anual desde 2017 (Esri)</translation>
    </message>
    <message>
      <source>1985 to 2015 (WSF)</source>
      <translation>1985 a 2015 (WSF)</translation>
    </message>
    <message>
      <source>1975 to 2020 (GHSL)</source>
      <translation>1975 a 2020 (GHSL)</translation>
    </message>
    <message>
      <source>Baseline</source>
      <translation>Escenario base</translation>
    </message>
    <message>
      <source>No layer is an urban map. In the step Data, choose Urban map beside at least one.</source>
      <translation>Ninguna capa es un mapa urbano. En el paso Datos, elija «Mapa urbano» junto a una por lo menos.</translation>
    </message>
    <message>
      <source>{} has no year. Give it one in the step Data.</source>
      <translation>{} no tiene año. Asígnele uno en el paso Datos.</translation>
    </message>
    <message>
      <source>Say how many people live in a home, in the step Forecast.</source>
      <translation>Indique cuántas personas hay por vivienda en el paso Pronóstico.</translation>
    </message>
    <message>
      <source>The table of people is missing. Choose one in the step Forecast.</source>
      <translation>Falta la tabla de población. Elija una en el paso Pronóstico.</translation>
    </message>
    <message>
      <source>Check the data first, so that the year of the start is known.</source>
      <translation>Revise antes los datos, para que se conozca el año inicial.</translation>
    </message>
    <message>
      <source>State the people at the start, and the people or new homes to come, in the step Forecast.</source>
      <translation>En el paso Pronóstico, indique los habitantes al inicio y los habitantes futuros o las nuevas viviendas.</translation>
    </message>
    <message>
      <source>A scenario changes the baseline. Run that first, in the step Forecast.</source>
      <translation>Cada escenario parte del escenario base. Ejecute antes este último, en el paso Pronóstico.</translation>
    </message>
    <message>
      <source>A layer of {} is no longer in the project. Remove it from the scenario's changes.</source>
      <translation>Una capa de {} ya no está en el proyecto. Quítela de los cambios del escenario.</translation>
    </message>
    <message>
      <source>{} changes nothing yet. Draw on the map, pick a layer, or state another amount.</source>
      <translation>{} aún no cambia nada. Dibuje en el mapa, elija una capa o indique otra cantidad.</translation>
    </message>
    <message>
      <source>Urban map</source>
      <translation>Mapa urbano</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>Elevación</translation>
    </message>
    <message>
      <source>Slope in %</source>
      <translation>Pendiente en %</translation>
    </message>
    <message>
      <source>Slope in degrees</source>
      <translation>Pendiente en grados</translation>
    </message>
    <message>
      <source>Never built where 0</source>
      <translation>No urbanizable si es 0</translation>
    </message>
    <message>
      <source>Population</source>
      <translation>Población</translation>
    </message>
    <message>
      <source>Planned homes a hectare</source>
      <translation>Viviendas/ha del plan</translation>
    </message>
    <message>
      <source>Runs</source>
      <translation>Ejecuciones</translation>
    </message>
    <message>
      <source>Run</source>
      <translation>Ejecución</translation>
    </message>
    <message>
      <source>New km²</source>
      <translation>km² nuevos</translation>
    </message>
    <message>
      <source>New Scenario</source>
      <translation>Nuevo escenario</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Eliminar</translation>
    </message>
    <message>
      <source>Take this scenario off the list. Its files stay.</source>
      <translation>Quitar este escenario de la lista. Sus archivos se conservan.</translation>
    </message>
    <message>
      <source>Show its difference from the baseline</source>
      <translation>Mostrar la diferencia con el escenario base</translation>
    </message>
    <message>
      <source>Scenario's Report</source>
      <translation>Informe del escenario</translation>
    </message>
    <message>
      <source>Comparison's Report</source>
      <translation>Informe comparativo</translation>
    </message>
    <message>
      <source>Run the Scenario</source>
      <translation>Ejecutar escenario</translation>
    </message>
    <message>
      <source>Compare</source>
      <translation>Comparar</translation>
    </message>
    <message>
      <source>Set every scenario that is up to date beside the baseline</source>
      <translation>Comparar con el escenario base todos los escenarios que estén al día</translation>
    </message>
    <message>
      <source>Not run</source>
      <translation>Sin ejecutar</translation>
    </message>
    <message>
      <source>Out of date</source>
      <translation>Desactualizado</translation>
    </message>
    <message>
      <source>A scenario is the baseline with something changed. Choose a run to see its map.</source>
      <translation>Cada escenario es una variante del escenario base. Elija una ejecución para ver su mapa.</translation>
    </message>
    <message>
      <source>Scenario {}</source>
      <translation>Escenario {}</translation>
    </message>
    <message>
      <source>Running {}…</source>
      <translation>Ejecutando {}…</translation>
    </message>
    <message>
      <source>This project's study is damaged or from a later version. Any change here starts a new one.</source>
      <translation>El estudio de este proyecto está dañado o es de una versión posterior. Cualquier cambio aquí inicia uno nuevo.</translation>
    </message>
    <message>
      <source>The study's files cannot be written ({}). Save the project in a folder that you can write to.</source>
      <translation>No se pueden escribir los archivos del estudio ({}). Guarde el proyecto en una carpeta en la que pueda escribir.</translation>
    </message>
    <message>
      <source>The tool stopped without saying why. Try it from the toolbox.</source>
      <translation>La herramienta se detuvo sin indicar por qué. Pruébela desde la caja de herramientas.</translation>
    </message>
    <message>
      <source>The scenarios in the brief</source>
      <translation>Escenarios del resumen</translation>
    </message>
    <message>
      <source>Draw the maps on the project's base map</source>
      <translation>Dibujar los mapas sobre el mapa base del proyecto</translation>
    </message>
    <message>
      <source>Open as a Layout</source>
      <translation>Abrir composición</translation>
    </message>
    <message>
      <source>Add a print layout to the project, to edit</source>
      <translation>Añadir al proyecto una composición de impresión editable</translation>
    </message>
    <message>
      <source>Export a PDF…</source>
      <translation>Exportar PDF…</translation>
    </message>
    <message>
      <source>Export an Animation…</source>
      <translation>Exportar animación…</translation>
    </message>
    <message>
      <source>The brief</source>
      <translation>Resumen</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Título</translation>
    </message>
    <message>
      <source>Growth year by year</source>
      <translation>Crecimiento año a año</translation>
    </message>
    <message>
      <source>The animation shows one possible future, framed as the map is now.</source>
      <translation>La animación muestra un futuro posible, con el encuadre actual del mapa.</translation>
    </message>
    <message>
      <source>A few pages for a council: the findings, each ticked scenario, tables, and how far to trust them.</source>
      <translation>Unas páginas para los concejales: las conclusiones, cada escenario marcado, tablas y hasta dónde confiar en los resultados.</translation>
    </message>
    <message>
      <source>There is nothing to share until a forecast has run.</source>
      <translation>No hay nada que compartir hasta que se ejecute un pronóstico.</translation>
    </message>
    <message>
      <source>Scenarios that are out of date or have not been run are left out.</source>
      <translation>Se omiten los escenarios desactualizados o sin ejecutar.</translation>
    </message>
    <message>
      <source>The layout is under Project &gt; Layouts.</source>
      <translation>La composición está en Proyecto &gt; Composiciones.</translation>
    </message>
    <message>
      <source>Export a PDF</source>
      <translation>Exportar PDF</translation>
    </message>
    <message>
      <source>PDF (*.pdf)</source>
      <translation>PDF (*.pdf)</translation>
    </message>
    <message>
      <source>The PDF is {}.</source>
      <translation>El PDF está en {}.</translation>
    </message>
    <message>
      <source>Exporting the PDF…</source>
      <translation>Exportando el PDF…</translation>
    </message>
    <message>
      <source>{} has no year-built map with growth in it. Run it again, with an amount above 0.</source>
      <translation>{} no tiene un mapa de años de construcción con crecimiento. Repita la ejecución con una cantidad mayor que 0.</translation>
    </message>
    <message>
      <source>{name}: one possible future, and not a prediction. The new building expected in all is {area}.</source>
      <translation>{name}: un futuro posible, no una predicción. En total se esperan {area} de nuevo suelo urbanizado.</translation>
    </message>
    <message>
      <source>The report is no longer there. Run this step again.</source>
      <translation>El informe ya no está. Vuelva a ejecutar este paso.</translation>
    </message>
    <message>
      <source>No browser could be started. The report is {}.</source>
      <translation>No se pudo iniciar ningún navegador. El informe está en {}.</translation>
    </message>
    <message>
      <source>Choose one of the layer's fields (Alt+Down)</source>
      <translation>Elegir un campo de la capa (Alt+Abajo)</translation>
    </message>
    <message>
      <source>Choose a field, or type its name</source>
      <translation>Elija un campo o escriba su nombre</translation>
    </message>
    <message>
      <source>{} has no vector layer with fields</source>
      <translation>«{}» no tiene ninguna capa vectorial con campos</translation>
    </message>
    <message>
      <source>Selected features only</source>
      <translation>Solo objetos seleccionados</translation>
    </message>
    <message>
      <source>Of each vector layer that has a selection, use only that.</source>
      <translation>De cada capa vectorial que tenga una selección, usar solo lo seleccionado.</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Parámetros</translation>
    </message>
    <message>
      <source>Outputs</source>
      <translation>Salidas</translation>
    </message>
    <message>
      <source>Advanced parameters</source>
      <translation>Parámetros avanzados</translation>
    </message>
    <message>
      <source>Further outputs</source>
      <translation>Otras salidas</translation>
    </message>
    <message>
      <source>{label} ({name}) is missing. {help}</source>
      <translation>Falta indicar «{label}» ({name}). {help}</translation>
    </message>
    <message>
      <source>Selected features only (SELECTED_ONLY) has no effect: no input layer has a selection, so all features are used. Select some, or turn it off.</source>
      <translation>«Solo objetos seleccionados» (SELECTED_ONLY) no tiene efecto: ninguna capa de entrada tiene una selección, así que se usan todos los objetos. Seleccione algunos o desactive la opción.</translation>
    </message>
    <message>
      <source>{tool} has no parameter {name}, so it is ignored. Check its spelling.</source>
      <translation>{tool} no tiene el parámetro {name}, así que se ignora. Revise cómo está escrito.</translation>
    </message>
    <message>
      <source>The outputs could not be written ({}). Free some space or choose another folder.</source>
      <translation>No se pudieron escribir las salidas ({}). Libere espacio o elija otra carpeta.</translation>
    </message>
    <message>
      <source>Your own models were left out. {cause}</source>
      <translation>Se omitieron sus modelos propios. {cause}</translation>
    </message>
    <message>
      <source>Reading took over {} s</source>
      <translation>La lectura tardó más de {} s</translation>
    </message>
    <message>
      <source>The model in {file} was left out. {cause}. Correct or remove it.</source>
      <translation>Se omitió el modelo de {file}. {cause}. Corríjalo o quítelo.</translation>
    </message>
    <message>
      <source>Python stopped while reading it</source>
      <translation>Python se detuvo al leerlo</translation>
    </message>
    <message>
      <source>CSV files (*.csv)</source>
      <translation>Archivos CSV (*.csv)</translation>
    </message>
    <message>
      <source>HTML files (*.html)</source>
      <translation>Archivos HTML (*.html)</translation>
    </message>
    <message>
      <source>Model files (*.json)</source>
      <translation>Archivos de modelo (*.json)</translation>
    </message>
    <message>
      <source>Python could not be started from {path} ({cause}). {remedy}</source>
      <translation>No se pudo iniciar Python desde {path} ({cause}). {remedy}</translation>
    </message>
    <message>
      <source>The system stopped the run, probably for lack of memory. Use a larger Cell size or fewer Workers.</source>
      <translation>El sistema detuvo la ejecución, probablemente por falta de memoria. Aumente «Tamaño de celda» o reduzca «Procesos en paralelo».</translation>
    </message>
    <message>
      <source>The run ended unexpectedly (code {code}). Earlier outputs are unchanged. The Python packages may be at fault. {remedy}</source>
      <translation>La ejecución terminó de forma inesperada (código {code}). Las salidas anteriores no han cambiado. Puede deberse a los paquetes de Python. {remedy}</translation>
    </message>
    <message>
      <source>Repair the Python that URBAN_GROWTH_PYTHON names, or unset that variable.</source>
      <translation>Repare el Python al que apunta URBAN_GROWTH_PYTHON, o elimine esa variable.</translation>
    </message>
    <message>
      <source>Choose Plugins &gt; Urban Growth &gt; Install Python Packages, or run: qgis_process run urbangrowth:install_packages</source>
      <translation>Elija Complementos &gt; Urban Growth &gt; Instalar paquetes de Python, o ejecute: qgis_process run urbangrowth:install_packages</translation>
    </message>
    <message>
      <source>Urban Growth needs Python packages that {python} lacks: {names}. {remedy}</source>
      <translation>Urban Growth necesita paquetes de Python que {python} no tiene: {names}. {remedy}</translation>
    </message>
    <message>
      <source>Checking the packages, and compiling for this computer…</source>
      <translation>Revisando los paquetes y compilando para este equipo…</translation>
    </message>
    <message>
      <source>Checking…</source>
      <translation>Revisando…</translation>
    </message>
    <message>
      <source>a working Python ({})</source>
      <translation>un Python que funcione ({})</translation>
    </message>
    <message>
      <source>Nothing was installed, as the packages have no wheels for this system ({}). Install them with the system's own package manager, or set URBAN_GROWTH_PYTHON to a Python that has them.</source>
      <translation>No se instaló nada, porque los paquetes no tienen archivos wheel para este sistema ({}). Instálelos con el gestor de paquetes del sistema, o haga que URBAN_GROWTH_PYTHON apunte a un Python que los tenga.</translation>
    </message>
    <message>
      <source>Nothing was installed, as the disk that holds {} has less than 1.2 GB free. Free some space.</source>
      <translation>No se instaló nada, porque el disco que contiene {} tiene menos de 1,2 GB libres. Libere espacio.</translation>
    </message>
    <message>
      <source>Fetching the installer, uv…</source>
      <translation>Descargando el instalador, uv…</translation>
    </message>
    <message>
      <source>Check that {folder} holds every wheel that {pins} lists, for this system.</source>
      <translation>Compruebe que {folder} contiene, para este sistema, todos los archivos wheel que figuran en {pins}.</translation>
    </message>
    <message>
      <source>Check the network, and the proxy under Settings &gt; Options &gt; Network. Without a network, bring a folder of the wheels that {pins} lists.</source>
      <translation>Revise la red, y el proxy en Configuración &gt; Opciones &gt; Red. Si no hay red, consiga una carpeta con los archivos wheel que figuran en {pins}.</translation>
    </message>
    <message>
      <source>Nothing was installed. {advice} The cause was: {cause}</source>
      <translation>No se instaló nada. {advice} La causa fue: {cause}</translation>
    </message>
    <message>
      <source>The new environment lacks {}.</source>
      <translation>El nuevo entorno no tiene {}.</translation>
    </message>
    <message>
      <source>Fetching Python {}…</source>
      <translation>Descargando Python {}…</translation>
    </message>
    <message>
      <source>A standalone Python could not be had: {}</source>
      <translation>No se pudo obtener un Python independiente: {}</translation>
    </message>
    <message>
      <source>QGIS's Python failed: {}</source>
      <translation>El Python de QGIS falló: {}</translation>
    </message>
    <message>
      <source>Downloading and unpacking…</source>
      <translation>Descargando y descomprimiendo…</translation>
    </message>
    <message>
      <source>Nothing was installed, as there is no folder of wheels at “{}”. Choose the folder that holds them.</source>
      <translation>No se instaló nada, porque no hay una carpeta de archivos wheel en «{}». Elija la carpeta que los contiene.</translation>
    </message>
    <message>
      <source>Nothing was installed, as this copy of the plugin knows no package index and there is no pip to ask. Install the plugin from the ZIP that `make plugin` builds, or set PIP_INDEX_URL.</source>
      <translation>No se instaló nada, porque esta copia del complemento no conoce ningún índice de paquetes y no hay un pip al que consultar. Instale el complemento desde el ZIP que genera `make plugin`, o defina PIP_INDEX_URL.</translation>
    </message>
    <message>
      <source>The wheel of uv {} for this system was not found.</source>
      <translation>No se encontró el archivo wheel de uv {} para este sistema.</translation>
    </message>
    <message>
      <source>The wheel of uv is damaged, or is not the one that was tested.</source>
      <translation>El archivo wheel de uv está dañado o no es el que se probó.</translation>
    </message>
    <message>
      <source>Workflows</source>
      <translation>Flujos de trabajo</translation>
    </message>
    <message>
      <source>Set up</source>
      <translation>Instalación</translation>
    </message>
    <message>
      <source>{} is unavailable in QGIS. Repair its data source.</source>
      <translation>{} no está disponible en QGIS. Repare su fuente de datos.</translation>
    </message>
    <message>
      <source>{} is neither a raster nor a layer of shapes. Choose one that is.</source>
      <translation>{} no es un ráster ni una capa con geometrías. Elija una capa que lo sea.</translation>
    </message>
    <message>
      <source>{} is a table without shapes, which can only be read as a whole, saved file. Export it as CSV, or run Create Points Layer from Table on it.</source>
      <translation>{} es una tabla sin geometrías, que solo puede leerse como un archivo completo y guardado. Expórtela como CSV, o aplíquele «Crear capa de puntos a partir de tabla».</translation>
    </message>
    <message>
      <source>A tested set of packages is downloaded from the Python Package Index, or the index that pip is set up for: {size} MB, which take about 1 GB. On macOS, and where QGIS's own Python cannot run them, a standalone Python of some 30 MB comes too. All goes into {folder}, which only this plugin uses. QGIS's own packages are not changed. To undo it, delete the environment there.</source>
      <translation>Se descarga un conjunto probado de paquetes desde el Python Package Index, o desde el índice configurado en pip: {size} MB, que ocupan cerca de 1 GB. En macOS, y cuando el Python de QGIS no puede ejecutarlos, se descarga también un Python independiente de unos 30 MB. Todo se guarda en {folder}, que solo usa este complemento. Los paquetes de QGIS no se modifican. Para deshacer la instalación, elimine el entorno de esa carpeta.</translation>
    </message>
    <message>
      <source>Install Python packages</source>
      <translation>Instalar paquetes de Python</translation>
    </message>
    <message>
      <source>dependencies</source>
      <translation>dependencias</translation>
    </message>
    <message>
      <source>missing</source>
      <translation>faltantes</translation>
    </message>
    <message>
      <source>Only say what is lacking</source>
      <translation>Solo indicar qué falta</translation>
    </message>
    <message>
      <source>Folder of wheels, to install without a network</source>
      <translation>Carpeta de archivos wheel, para instalar sin red</translation>
    </message>
    <message>
      <source>Packages that were lacking</source>
      <translation>Paquetes que faltaban</translation>
    </message>
    <message>
      <source>Packages that were installed</source>
      <translation>Paquetes que se instalaron</translation>
    </message>
    <message>
      <source>The plugin's folder of packages</source>
      <translation>Carpeta de paquetes del complemento</translation>
    </message>
    <message>
      <source>Nothing is lacking.</source>
      <translation>No falta nada.</translation>
    </message>
    <message>
      <source>Lacking: {}.</source>
      <translation>Falta lo siguiente: {}.</translation>
    </message>
    <message>
      <source>The packages are already being installed. Wait until that has finished.</source>
      <translation>Los paquetes ya se están instalando. Espere a que termine la instalación.</translation>
    </message>
    <message>
      <source>Nothing was installed, as {} cannot be written. Make it writable, or use another QGIS profile.</source>
      <translation>No se instaló nada, porque no se puede escribir en {}. Dé permiso de escritura o use otro perfil de QGIS.</translation>
    </message>
    <message>
      <source>{} is copied through QGIS: {:,} x {:,} cells.</source>
      <translation>{} se copia a través de QGIS: {:,} x {:,} celdas.</translation>
    </message>
    <message>
      <source>{} could not be copied. Export it as GeoTIFF, and use that.</source>
      <translation>No se pudo copiar {}. Exporte la capa como GeoTIFF y use ese archivo.</translation>
    </message>
    <message>
      <source>{} is a picture from a map service, with no cell values. Download the data as GeoTIFF.</source>
      <translation>{} es una imagen de un servicio de mapas, sin valores de celda. Descargue los datos como GeoTIFF.</translation>
    </message>
    <message>
      <source>the layer {} has unsaved edits</source>
      <translation>la capa {} tiene cambios sin guardar</translation>
    </message>
    <message>
      <source>Save the edits to another file or discard them</source>
      <translation>Guarde los cambios en otro archivo o descártelos</translation>
    </message>
    <message>
      <source>If it is right as it is, add {layer} to Confirmed layers (CONFIRMED).</source>
      <translation>Si está bien así, añada {layer} a «Capas confirmadas» (CONFIRMED).</translation>
    </message>
    <message>
      <source>The same goes for {layers}.</source>
      <translation>Lo mismo ocurre con {layers}.</translation>
    </message>
    <message>
      <source>{some} and {count:,} more</source>
      <translation>{some} y {count:,} más</translation>
    </message>
    <message>
      <source>set {option} or end the path in |band=2</source>
      <translation>indique {option} o termine la ruta con |band=2</translation>
    </message>
    <message>
      <source>end the path in |band=2, or in QGIS show that band alone</source>
      <translation>termine la ruta con |band=2, o muestre solo esa banda en QGIS</translation>
    </message>
    <message>
      <source>no data at all</source>
      <translation>únicamente celdas sin datos</translation>
    </message>
    <message>
      <source>values from {low:.6g} to {high:.6g}</source>
      <translation>valores de {low:.6g} a {high:.6g}</translation>
    </message>
    <message>
      <source>{value:.6g} ({count:,} cells)</source>
      <translation>{value:.6g} ({count:,} celdas)</translation>
    </message>
    <message>
      <source>only the value {value}</source>
      <translation>solo el valor {value}</translation>
    </message>
    <message>
      <source>the values {values}</source>
      <translation>los valores {values}</translation>
    </message>
    <message>
      <source>It looks like a colour picture: to choose classes by colour, give values like #dc1414.</source>
      <translation>Parece una imagen en color: para elegir clases por su color, indique valores como #dc1414.</translation>
    </message>
    <message>
      <source>{name} ({count:,} cells)</source>
      <translation>{name} ({count:,} celdas)</translation>
    </message>
    <message>
      <source>only the class {name}</source>
      <translation>solo la clase {name}</translation>
    </message>
    <message>
      <source>the classes {names}</source>
      <translation>las clases {names}</translation>
    </message>
    <message>
      <source>They are left out at every date.</source>
      <translation>Esas celdas se omiten en todas las fechas.</translation>
    </message>
    <message>
      <source>They are left out.</source>
      <translation>Esas celdas se omiten.</translation>
    </message>
    <message>
      <source>They take its median value.</source>
      <translation>Esas celdas toman la mediana de la capa.</translation>
    </message>
    <message>
      <source>excluded</source>
      <translation>excluido</translation>
    </message>
    <message>
      <source>To settle that, give the dates in Years (YEARS) or Start year (START_YEAR).</source>
      <translation>Para resolverlo, indique las fechas en «Años» (YEARS) o «Año inicial» (START_YEAR).</translation>
    </message>
    <message>
      <source>To settle that, give the dates in Years (YEARS).</source>
      <translation>Para resolverlo, indique las fechas en «Años» (YEARS).</translation>
    </message>
    <message>
      <source>To settle that, give the date in Start year (START_YEAR).</source>
      <translation>Para resolverlo, indique la fecha en «Año inicial» (START_YEAR).</translation>
    </message>
    <message>
      <source>No cells of {layer} match Urban values ({rule}): in the study area it holds {held}.</source>
      <translation>En {layer}, ninguna celda coincide con «Valores urbanos» ({rule}): en el área de estudio contiene {held}.</translation>
    </message>
    <message>
      <source>No cells of {layer} are urban: in the study area it holds {held}.</source>
      <translation>En {layer}, ninguna celda es urbana: en el área de estudio contiene {held}.</translation>
    </message>
    <message>
      <source>taken as urban</source>
      <translation>clasificado como urbano</translation>
    </message>
    <message>
      <source>No cells of the study area are urban in {layer}.</source>
      <translation>Ninguna celda del área de estudio es urbana en {layer}.</translation>
    </message>
    <message>
      <source>Check Demand unit (DEMAND_UNIT), and the table's row and column.</source>
      <translation>Revise «Unidad de la demanda» (DEMAND_UNIT), y la fila y la columna de la tabla.</translation>
    </message>
    <message>
      <source>Check its unit.</source>
      <translation>Revise su unidad.</translation>
    </message>
    <message>
      <source> in some zones</source>
      <translation> en algunas zonas</translation>
    </message>
    <message>
      <source>: only {km2} is open</source>
      <translation>: solo hay {km2} de suelo libre</translation>
    </message>
    <message>
      <source>It holds {held}. Say which forbid growth in Excluded values (EXCLUDED_VALUES).</source>
      <translation>Contiene {held}. Indique cuáles impiden el crecimiento en «Valores excluidos» (EXCLUDED_VALUES).</translation>
    </message>
    <message>
      <source>Excluded land ({layers})</source>
      <translation>El suelo excluido ({layers})</translation>
    </message>
    <message>
      <source>, with {share:.0%} of its past growth</source>
      <translation>, con el {share:.0%} de su crecimiento pasado</translation>
    </message>
    <message>
      <source>Check which of its values forbid growth in Excluded values (EXCLUDED_VALUES). A distance belongs in a forecast's DRIVERS.</source>
      <translation>Revise cuáles de sus valores impiden el crecimiento en «Valores excluidos» (EXCLUDED_VALUES). En un pronóstico, una distancia se indica como DRIVERS.</translation>
    </message>
    <message>
      <source>If 1 marks where building is allowed, as in PLUS and FLUS, set Excluded values (EXCLUDED_VALUES) to 0.</source>
      <translation>Si el 1 marca dónde se permite construir, como en PLUS y FLUS, ponga 0 en «Valores excluidos» (EXCLUDED_VALUES).</translation>
    </message>
    <message>
      <source>If only some of its features forbid growth, choose them with Excluded values (EXCLUDED_VALUES) and Excluded class field. If it marks where building is allowed, give it as Study area.</source>
      <translation>Si solo algunos de sus objetos impiden el crecimiento, elíjalos con «Valores excluidos» (EXCLUDED_VALUES) y «Campo de clase excluida». Si la capa marca dónde se permite construir, úsela como «Área de estudio».</translation>
    </message>
    <message>
      <source>hardly slows growth</source>
      <translation>apenas frena el crecimiento</translation>
    </message>
    <message>
      <source>may not be what is meant</source>
      <translation>puede no tener el efecto buscado</translation>
    </message>
    <message>
      <source>slope</source>
      <translation>un mapa de pendientes</translation>
    </message>
    <message>
      <source>degrees</source>
      <translation>grados</translation>
    </message>
    <message>
      <source>percent</source>
      <translation>porcentaje</translation>
    </message>
    <message>
      <source>slopes that were scaled from 0 to 1</source>
      <translation>un mapa de pendientes reescaladas de 0 a 1</translation>
    </message>
    <message>
      <source>elevation</source>
      <translation>un mapa de elevación</translation>
    </message>
    <message>
      <source>a mask</source>
      <translation>una máscara</translation>
    </message>
    <message>
      <source>a map of classes</source>
      <translation>un mapa de clases</translation>
    </message>
    <message>
      <source>a distance</source>
      <translation>un mapa de distancias</translation>
    </message>
    <message>
      <source>a count of people or buildings</source>
      <translation>un recuento de personas o edificios</translation>
    </message>
    <message>
      <source>no data</source>
      <translation>solo celdas sin datos</translation>
    </message>
    <message>
      <source>values from {low:,.6g} to {high:,.6g}</source>
      <translation>valores de {low:,.6g} a {high:,.6g}</translation>
    </message>
    <message>
      <source>{value:g}</source>
      <translation>{value:g}</translation>
    </message>
    <message>
      <source>only the values {values}</source>
      <translation>solo los valores {values}</translation>
    </message>
    <message>
      <source>Nothing is built where the slope is unknown.</source>
      <translation>No se construye nada donde se desconoce la pendiente.</translation>
    </message>
    <message>
      <source>They are taken to be open land.</source>
      <translation>Esas celdas se toman como suelo libre.</translation>
    </message>
    <message>
      <source>They are open in {other}, and are left out.</source>
      <translation>Esas celdas son suelo libre en {other}, y se omiten.</translation>
    </message>
    <message>
      <source>off the map or wholly urban</source>
      <translation>están fuera del mapa o son totalmente urbanas</translation>
    </message>
    <message>
      <source>off the map</source>
      <translation>están fuera del mapa</translation>
    </message>
    <message>
      <source>These zones have no data, being {cause}, so their figures are left empty: {zones}.</source>
      <translation>Estas zonas no tienen datos porque {cause}, así que sus cifras quedan en blanco: {zones}.</translation>
    </message>
    <message>
      <source>These zones lie partly off the map or on cells without data, so their figures are for the mapped part only: {zones}.</source>
      <translation>Estas zonas están en parte fuera del mapa o sobre celdas sin datos, así que sus cifras corresponden solo a la parte cartografiada: {zones}.</translation>
    </message>
    <message>
      <source>Their growth is listed under No data.</source>
      <translation>Su crecimiento figura en «No data» (sin datos).</translation>
    </message>
    <message>
      <source>They count as not exposed.</source>
      <translation>Esas celdas se consideran fuera de las zonas de riesgo.</translation>
    </message>
    <message>
      <source>No walker starts there.</source>
      <translation>Ningún caminante parte de allí.</translation>
    </message>
    <message>
      <source>The committed land exceeds {amount} by {km2}. It is all built, which leaves nothing for other land there. State a larger amount, or check Committed land (COMMITTED).</source>
      <translation>El suelo comprometido supera en {km2} {amount}. Se urbaniza por completo, y allí no queda nada para el resto del suelo. Indique una cantidad mayor o revise «Suelo comprometido» (COMMITTED).</translation>
    </message>
    <message>
      <source>the amount of growth</source>
      <translation>la cantidad de crecimiento</translation>
    </message>
    <message>
      <source>the amount of growth in some zones</source>
      <translation>la cantidad de crecimiento de algunas zonas</translation>
    </message>
    <message>
      <source>{layer} gives the land on it only {times:.1f} times the odds, so it draws little or no growth. If you expect more, state Pull of new roads (ROAD_PULL).</source>
      <translation>{layer} solo multiplica por {times:.1f} las posibilidades de que se construya en su trazado, así que atrae poco o ningún crecimiento. Si espera más, indíquelo en «Atracción de nuevas vías» (ROAD_PULL).</translation>
    </message>
    <message>
      <source>the land outside the zones</source>
      <translation>el suelo fuera de las zonas</translation>
    </message>
    <message>
      <source>{zone} ({people:,.0f})</source>
      <translation>{zone} ({people:,.0f})</translation>
    </message>
    <message>
      <source>Exclude less land, or raise Infill share (INFILL_SHARE).</source>
      <translation>Excluya menos suelo o aumente «Proporción de relleno urbano» (INFILL_SHARE).</translation>
    </message>
    <message>
      <source>Allow higher densities or more land, or raise Infill share (INFILL_SHARE).</source>
      <translation>Permita mayores densidades o más suelo, o aumente «Proporción de relleno urbano» (INFILL_SHARE).</translation>
    </message>
    <message>
      <source>, in {zones}</source>
      <translation>, en {zones}</translation>
    </message>
    <message>
      <source>{km2} of the committed land has no density, so nobody lives there.</source>
      <translation>En {km2} del suelo comprometido no hay una densidad asignada, así que nadie vive allí.</translation>
    </message>
    <message>
      <source>{km2} of the committed land lies on excluded land. It is built all the same, as it has permission. If it should not be, take it out of Committed land (COMMITTED).</source>
      <translation>El suelo comprometido ocupa {km2} de suelo excluido. Se urbaniza de todos modos, porque tiene permiso. Si no debe ser así, quítelo de «Suelo comprometido» (COMMITTED).</translation>
    </message>
    <message>
      <source>{km2} of {layer} is due only after {end}, so it is treated like any other land. To count it, choose a later end year.</source>
      <translation>En {layer} hay {km2} de suelo previsto para después de {end}, así que se trata como cualquier otro suelo. Para que cuente, elija un año final posterior.</translation>
    </message>
    <message>
      <source>urban growth is {km2} short</source>
      <translation>faltan {km2} de crecimiento urbano</translation>
    </message>
    <message>
      <source>{what} in {year}</source>
      <translation>{what} en {year}</translation>
    </message>
    <message>
      <source>others</source>
      <translation>otros</translation>
    </message>
    <message>
      <source>{origin} to {target} is {km2} short</source>
      <translation>faltan {km2} de cambio de {origin} a {target}</translation>
    </message>
    <message>
      <source>{name} is {km2} over its total</source>
      <translation>la clase {name} queda {km2} por encima de su total</translation>
    </message>
    <message>
      <source>{name} is {km2} under its total</source>
      <translation>la clase {name} queda {km2} por debajo de su total</translation>
    </message>
    <message>
      <source>Rates of land-cover change come from the rest.</source>
      <translation>Las tasas de cambio de cobertura se obtienen del resto.</translation>
    </message>
    <message>
      <source>They are not scored.</source>
      <translation>Esas celdas no se evalúan.</translation>
    </message>
    <message>
      <source>They count as the least likely.</source>
      <translation>Esas celdas cuentan como las menos probables.</translation>
    </message>
    <message>
      <source>{layer} holds {member}, whose name has another year. Where a date is needed, {year} is used.</source>
      <translation>{layer} contiene {member}, cuyo nombre lleva otro año. Cuando hace falta una fecha, se usa {year}.</translation>
    </message>
    <message>
      <source>{layer} has no georeference. It is taken to lie on {twin}, of equal size.</source>
      <translation>{layer} no tiene georreferencia. Se supone que coincide con {twin}, de igual tamaño.</translation>
    </message>
    <message>
      <source>{layer} has no CRS. It fits the other layers in {crs}, so that is used.</source>
      <translation>{layer} no tiene SRC. Encaja con las demás capas en {crs}, así que se usa ese.</translation>
    </message>
    <message>
      <source>{layer} has {bands} bands, and band 1 is used.</source>
      <translation>{layer} tiene {bands} bandas, y se usa la banda 1.</translation>
    </message>
    <message>
      <source>For another, {way}.</source>
      <translation>Para usar otra, {way}.</translation>
    </message>
    <message>
      <source>{layer} holds percentages, and {flags} in {cells:,} cells. Such values are flags for clouds or gaps, so they are read as no data.</source>
      <translation>{layer} contiene porcentajes, y {flags} en {cells:,} celdas. Esos valores señalan nubes o huecos, así que se leen como «sin datos».</translation>
    </message>
    <message>
      <source>Set them as the layer's no-data values to confirm that, or add them to {option} if they are real.</source>
      <translation>Para confirmarlo, defínalos como valores «sin datos» de la capa; si son reales, añádalos a {option}.</translation>
    </message>
    <message>
      <source>{layer} holds {value:.0f} in {cells:,} cells. That looks like a fill value, so it is read as no data.</source>
      <translation>{layer} contiene {value:.0f} en {cells:,} celdas. Parece un valor de relleno, así que se lee como «sin datos».</translation>
    </message>
    <message>
      <source>Set it as the layer's no-data value to confirm that, or recode it if it is real.</source>
      <translation>Para confirmarlo, defínalo como valor «sin datos» de la capa; si es real, recodifíquelo.</translation>
    </message>
    <message>
      <source>{layer} covers only part of the study area: it has no data for {cells:,} cells ({km2}, or {share:.1%}). {so}</source>
      <translation>{layer} cubre solo parte del área de estudio: no tiene datos en {cells:,} celdas ({km2}, o el {share:.1%}). {so}</translation>
    </message>
    <message>
      <source>{count:,} polygons of {layer} reach beyond the study area, and {people:,.0f} of their people are taken to live outside it.</source>
      <translation>En {layer} hay {count:,} polígonos que se salen del área de estudio, y se supone que {people:,.0f} de sus habitantes viven fuera de ella.</translation>
    </message>
    <message>
      <source>If all of them live in the study area, clip the polygons to it.</source>
      <translation>Si todos viven en el área de estudio, recorte los polígonos con ella.</translation>
    </message>
    <message>
      <source>{layer} says nothing of {km2} of the urban land, or {share:.0%}, so nobody is taken to live there.</source>
      <translation>{layer} no informa sobre {km2} del suelo urbano (el {share:.0%}), así que se supone que nadie vive allí.</translation>
    </message>
    <message>
      <source>Give a layer that covers the town, or a smaller Study area (AREA).</source>
      <translation>Use una capa que cubra la ciudad, o un «Área de estudio» (AREA) menor.</translation>
    </message>
    <message>
      <source>The polygons of {layer} overlap on {km2}, so people may be counted twice.</source>
      <translation>En {layer}, los polígonos se superponen en {km2}, así que puede haber habitantes contados dos veces.</translation>
    </message>
    <message>
      <source>Keep one level of districts.</source>
      <translation>Conserve un solo nivel de distritos.</translation>
    </message>
    <message>
      <source>{layer} has {value} all around its classes, in {cells:,} cells ({km2}), as if it was clipped. That is read as open land, which can be built on.</source>
      <translation>{layer} tiene el valor {value} alrededor de todas sus clases, en {cells:,} celdas ({km2}), como si se hubiera recortado. Eso se lee como suelo libre, donde se puede construir.</translation>
    </message>
    <message>
      <source>Set No-data in urban rasters (URBAN_NODATA) to outside if it is outside the study area, or to open if it is land.</source>
      <translation>En «Sin datos en rásteres urbanos» (URBAN_NODATA), elija outside si está fuera del área de estudio, u open si es suelo libre.</translation>
    </message>
    <message>
      <source>The features of {layer} that have no year ({count:,}) count as always built. They cover {km2}, which is {share:.0%} of its land.</source>
      <translation>En {layer}, los objetos sin año ({count:,}) cuentan como construidos desde siempre. Cubren {km2}, es decir, el {share:.0%} del suelo de la capa.</translation>
    </message>
    <message>
      <source>If they are vacant, set Urban class field (URBAN_FIELD) to {field}, and Urban values (URBAN_VALUES) to &gt;0.</source>
      <translation>Si son terrenos sin construir, ponga {field} en «Campo de clase urbana» (URBAN_FIELD) y &gt;0 en «Valores urbanos» (URBAN_VALUES).</translation>
    </message>
    <message>
      <source>{layer} looks like a map of all land, in several classes, and all of it is {effect}: {km2}.</source>
      <translation>{layer} parece un mapa de todo el suelo, con varias clases, y todo ese suelo queda {effect}: {km2}.</translation>
    </message>
    <message>
      <source>If only some classes are, set {field} and {values}; the value * confirms all.</source>
      <translation>Si eso solo vale para algunas clases, indique {field} y {values}; el valor * las confirma todas.</translation>
    </message>
    <message>
      <source>Likely fields: {likely}.</source>
      <translation>Campos probables: {likely}.</translation>
    </message>
    <message>
      <source>{lost:,} of the {count:,} shapes of {layer} are damaged, with too few points to draw them, and are left out. The others are used.</source>
      <translation>En {layer}, {lost:,} de las {count:,} geometrías están dañadas, sin puntos suficientes para dibujarlas, y se omiten. Las demás se usan.</translation>
    </message>
    <message>
      <source>{count:,} shapes of {layer} have an open ring or a damaged part. What is sound in them is used.</source>
      <translation>En {layer} hay {count:,} geometrías con un anillo abierto o una parte dañada. Se usa lo que está en buen estado.</translation>
    </message>
    <message>
      <source>{layer} has no effect: it applies from {year}, after the end year.</source>
      <translation>{layer} no tiene efecto: rige desde {year}, después del año final.</translation>
    </message>
    <message>
      <source>{layer} adds no road by {end} that the baseline lacks.</source>
      <translation>{layer} no añade hasta {end} ninguna vía que no esté en el escenario base.</translation>
    </message>
    <message>
      <source>Check it and its years.</source>
      <translation>Revise la capa y sus años.</translation>
    </message>
    <message>
      <source>{layer} has no effect: it covers no open cell of the study area.</source>
      <translation>{layer} no tiene efecto: no cubre ninguna celda libre del área de estudio.</translation>
    </message>
    <message>
      <source>Check that it lies on land that is not yet urban, and is no smaller than a cell.</source>
      <translation>Compruebe que está sobre suelo que aún no es urbano y que no es menor que una celda.</translation>
    </message>
    <message>
      <source>{layer} has no effect, as it sets no open land apart where growth is still to be placed.</source>
      <translation>{layer} no tiene efecto, porque no distingue ningún suelo libre allí donde aún queda crecimiento por ubicar.</translation>
    </message>
    <message>
      <source>Check that its strength is not 1, that its zone has demand, and that its land is not already excluded, committed or sure to be built.</source>
      <translation>Compruebe que su intensidad no es 1, que su zona tiene demanda y que su suelo no está ya excluido, comprometido o destinado con certeza a urbanizarse.</translation>
    </message>
    <message>
      <source>{layer} ({year}) differs from {earlier} ({earlier_year}) on {km2}, and agrees little better than by chance.</source>
      <translation>{layer} ({year}) no coincide con {earlier} ({earlier_year}) en {km2}, y su concordancia es poco mayor que la que daría el azar.</translation>
    </message>
    <message>
      <source>If their codes differ, match them in Classes (CLASSES).</source>
      <translation>Si sus códigos son distintos, emparéjelos en «Clases» (CLASSES).</translation>
    </message>
    <message>
      <source>Only one of {earlier} and {layer} has {classes}, on {km2}. That is taken as real change.</source>
      <translation>Al comparar {earlier} con {layer}, solo uno de los dos contiene {classes}, en {km2}. Se toma como un cambio real.</translation>
    </message>
    <message>
      <source>{layer} has the very same {km2} as {earlier}.</source>
      <translation>{layer} tiene exactamente los mismos {km2} que {earlier}.</translation>
    </message>
    <message>
      <source>Check the layers.</source>
      <translation>Revise las capas.</translation>
    </message>
    <message>
      <source>Of the change up to {layer} ({year}), {km2} or {share:.0%} is undone on the next map. That is likely noise, and the rates of change include such noise.</source>
      <translation>Del cambio ocurrido hasta {layer} ({year}), el mapa siguiente deshace {km2}, o el {share:.0%}. Probablemente son errores de los mapas, y las tasas de cambio incluyen esos errores.</translation>
    </message>
    <message>
      <source>Merging classes that are easily confused, in Classes (CLASSES), lessens it.</source>
      <translation>Para reducir esos errores, agrupe en «Clases» (CLASSES) las que se confunden con facilidad.</translation>
    </message>
    <message>
      <source>Too much land is frozen for the past rates to go on: {parts}.</source>
      <translation>Hay demasiado suelo bloqueado para que se mantengan las tasas pasadas: {parts}.</translation>
    </message>
    <message>
      <source>By past rates, {km2} or {share:.0%} of the land that was {name} on every map is lost, though such land has hardly changed before.</source>
      <translation>Con las tasas pasadas se pierde el {share:.0%} ({km2}) del suelo que era {name} en todos los mapas, aunque ese suelo apenas había cambiado antes.</translation>
    </message>
    <message>
      <source>If that change was passing, as a flood is, forbid all change from and to {name} in Transitions (TRANSITIONS), or choose an earlier map in Rates from (RATES_FROM).</source>
      <translation>Si ese cambio fue pasajero, como una inundación, prohíba todo cambio desde y hacia {name} en «Transiciones» (TRANSITIONS), o elija un mapa anterior en «Tasas desde» (RATES_FROM).</translation>
    </message>
    <message>
      <source>By its latest rates, {name} goes from {start_km2} to {km2}, though it went the other way before {year}.</source>
      <translation>Con sus tasas más recientes, la clase {name} pasa de {start_km2} a {km2}, aunque antes de {year} iba en sentido contrario.</translation>
    </message>
    <message>
      <source>{layer} asks for {km2} by {year}, where the trend since {since} would build {trend_km2}.</source>
      <translation>{layer} exige {km2} hasta {year}, mientras que con la tendencia desde {since} se urbanizarían {trend_km2}.</translation>
    </message>
    <message>
      <source>The demand was not met: {km2} of {demand_km2} is short, as no more land could be reached or built on{where}.</source>
      <translation>La demanda no se cubrió: faltan {km2} de {demand_km2}, porque no quedaba más suelo accesible o urbanizable{where}.</translation>
    </message>
    <message>
      <source>Lower the demand, or exclude less.</source>
      <translation>Reduzca la demanda o excluya menos suelo.</translation>
    </message>
    <message>
      <source>The amounts were not all met: {parts}.</source>
      <translation>No se alcanzaron todas las cantidades: {parts}.</translation>
    </message>
    <message>
      <source>Check the tables' units and totals, and what is frozen, excluded or forbidden.</source>
      <translation>Revise las unidades y los totales de las tablas, y lo que está bloqueado, excluido o prohibido.</translation>
    </message>
    <message>
      <source>The driver {layer} holds {held} on its {km2}, and looks like a map of classes. A driver is read as a quantity, in which 2 lies between 1 and 3.</source>
      <translation>El factor {layer} contiene {held} en sus {km2}, y parece un mapa de clases. Un factor se lee como una cantidad, en la que el 2 está entre el 1 y el 3.</translation>
    </message>
    <message>
      <source>If the classes have no order, give it as Land cover (LAND_COVER).</source>
      <translation>Si las clases no tienen orden, use la capa como «Cobertura del suelo» (LAND_COVER).</translation>
    </message>
    <message>
      <source>The driver {layer} marks the same {km2} as the last urban map, so it shows the growth that is to be learned.</source>
      <translation>El factor {layer} marca los mismos {km2} que el último mapa urbano, así que ya muestra el crecimiento que el modelo debe aprender.</translation>
    </message>
    <message>
      <source>Leave it out, or give its year in Driver years (DRIVER_YEARS).</source>
      <translation>Omítalo o indique su año en «Años de los factores» (DRIVER_YEARS).</translation>
    </message>
    <message>
      <source>{layer} is given as land cover, but on its {km2} it is a surface with {held}.</source>
      <translation>{layer} se usa como cobertura del suelo, pero en sus {km2} es una superficie continua con {held}.</translation>
    </message>
    <message>
      <source>Give it as one of the Further drivers (DRIVERS).</source>
      <translation>Use la capa en «Otros factores» (DRIVERS).</translation>
    </message>
    <message>
      <source>{layer} excludes nothing in the study area.</source>
      <translation>{layer} no excluye nada en el área de estudio.</translation>
    </message>
    <message>
      <source>{layer} excludes nearly everything: of {open_km2} of open land, it leaves {km2} to build on.</source>
      <translation>{layer} excluye casi todo: de {open_km2} de suelo libre, deja {km2} donde construir.</translation>
    </message>
    <message>
      <source>{layer} forbids building on {km2} of the town's {town_km2}{growth}, and leaves {left_km2} of {open_km2} of open land.</source>
      <translation>{layer} impide construir en {km2} de los {town_km2} de la ciudad{growth}, y deja {left_km2} de los {open_km2} de suelo libre.</translation>
    </message>
    <message>
      <source>{layer} forbids building on {km2} of the {open_km2} of open land, and on {share:.0%} of that beside the town.</source>
      <translation>{layer} impide construir en {km2} de los {open_km2} de suelo libre, y en el {share:.0%} del que está junto a la ciudad.</translation>
    </message>
    <message>
      <source>{layer} is a smooth surface with {held}, and no mask. Read as resistance from 0 to 100, it forbids building on {km2} of the {open_km2} of open land.</source>
      <translation>{layer} es una superficie continua con {held}, no una máscara. Al leerse como resistencia de 0 a 100, impide construir en {km2} de los {open_km2} de suelo libre.</translation>
    </message>
    <message>
      <source>A distance, a height or a slope belongs in a forecast's DRIVERS or terrain.</source>
      <translation>En un pronóstico, una distancia, una altura o una pendiente se indica como DRIVERS o como relieve.</translation>
    </message>
    <message>
      <source>To exclude a part of it, give a limit such as &gt;=15 in Excluded values (EXCLUDED_VALUES).</source>
      <translation>Para excluir una parte, indique un límite como &gt;=15 en «Valores excluidos» (EXCLUDED_VALUES).</translation>
    </message>
    <message>
      <source>{layer} holds {held}, which as resistance out of 100 {effect} on its {km2}.</source>
      <translation>{layer} contiene {held}, lo que, como resistencia de 0 a 100, {effect} en sus {km2}.</translation>
    </message>
    <message>
      <source>If they are classes or shares, say which forbid growth in Excluded values (EXCLUDED_VALUES).</source>
      <translation>Si son clases o proporciones, indique cuáles impiden el crecimiento en «Valores excluidos» (EXCLUDED_VALUES).</translation>
    </message>
    <message>
      <source>{layer} has no people in the study area.</source>
      <translation>{layer} no tiene habitantes en el área de estudio.</translation>
    </message>
    <message>
      <source>It must count the people in each cell or polygon, and not those in a km².</source>
      <translation>Debe contar los habitantes de cada celda o polígono, no los habitantes por km².</translation>
    </message>
    <message>
      <source>{layer} has {people:,.0f} people, which is {density:,.1f} for each hectare of the {km2} of urban land.</source>
      <translation>{layer} tiene {people:,.0f} habitantes, es decir, {density:,.1f} por hectárea en los {km2} de suelo urbano.</translation>
    </message>
    <message>
      <source>In {layer}, a cell of the {km2} of urban land has {town:.3g} people, and one of the open land {country:.3g}.</source>
      <translation>En {layer}, una celda de los {km2} de suelo urbano tiene {town:.3g} habitantes, y una de suelo libre, {country:.3g}.</translation>
    </message>
    <message>
      <source>A population is densest in the town, so check the layer.</source>
      <translation>La población es más densa en la ciudad, así que revise la capa.</translation>
    </message>
    <message>
      <source>{layer} has {people:,.0f} people, and {table} has {stated:,.0f} in {year}. The table's growth is added.</source>
      <translation>{layer} tiene {people:,.0f} habitantes, y {table} tiene {stated:,.0f} en {year}. Se suma el crecimiento de la tabla.</translation>
    </message>
    <message>
      <source>Check that both are of the same place.</source>
      <translation>Compruebe que ambas son del mismo lugar.</translation>
    </message>
    <message>
      <source>To reach the table's totals, set Demand totals (DEMAND_TOTALS) to reach.</source>
      <translation>Para alcanzar los totales de la tabla, elija reach en «Totales de la demanda» (DEMAND_TOTALS).</translation>
    </message>
    <message>
      <source>{layer} holds only 0 and 1, and so allows one home a hectare on {km2}.</source>
      <translation>{layer} solo contiene 0 y 1, así que permite una vivienda por hectárea en {km2}.</translation>
    </message>
    <message>
      <source>Give homes a hectare, such as 30.</source>
      <translation>Indique viviendas por hectárea, por ejemplo 30.</translation>
    </message>
    <message>
      <source>A mask belongs in Excluded land (EXCLUDED).</source>
      <translation>Una máscara va en «Suelo excluido» (EXCLUDED).</translation>
    </message>
    <message>
      <source>{layer} averages {town:,.1f} in the town and {country:,.1f} on the {km2} of open land, as a map of today's people would.</source>
      <translation>{layer} tiene un promedio de {town:,.1f} en la ciudad y de {country:,.1f} en los {km2} de suelo libre, como lo tendría un mapa de la población actual.</translation>
    </message>
    <message>
      <source>Densities are the homes a hectare that the plan allows on new land.</source>
      <translation>Las densidades son las viviendas por hectárea que el plan permite en el suelo nuevo.</translation>
    </message>
    <message>
      <source>People belong in Population (POPULATION).</source>
      <translation>Los habitantes van en «Población» (POPULATION).</translation>
    </message>
    <message>
      <source>By {layer}, new land gets {density:,.1f} people a hectare, where the town has {town:,.1f}. If that layer is older or coarser than the recent growth, the new people are too few.</source>
      <translation>Según {layer}, el suelo nuevo recibe {density:,.1f} habitantes por hectárea, mientras que la ciudad tiene {town:,.1f}. Si esa capa es anterior al crecimiento reciente o no tiene detalle para mostrarlo, la cifra de nuevos habitantes se queda corta.</translation>
    </message>
    <message>
      <source>To state them, give a Demand table (DEMAND) of people.</source>
      <translation>Para indicarlos, use una «Tabla de demanda» (DEMAND) expresada en personas.</translation>
    </message>
    <message>
      <source>At today's density, {people:,.0f} more people would need {km2}, but only {open_km2} is open. The forecast fits them into less land.</source>
      <translation>Con la densidad actual, {people:,.0f} habitantes más necesitarían {km2}, pero solo hay {open_km2} de suelo libre. El pronóstico los aloja en menos suelo.</translation>
    </message>
    <message>
      <source>Check the numbers of people, and that the study area has room for them.</source>
      <translation>Revise las cifras de población y compruebe que el área de estudio tiene cabida para ella.</translation>
    </message>
    <message>
      <source>The plan of densities does not reach {share:.0%} of the town. Nothing is built where it gives no density, which is {km2} of the {open_km2} of open land.</source>
      <translation>El plan de densidades deja fuera el {share:.0%} de la ciudad. No se construye nada donde no fija una densidad, es decir, en {km2} de los {open_km2} de suelo libre.</translation>
    </message>
    <message>
      <source>If building is allowed there, give that land a density too.</source>
      <translation>Si allí se permite construir, asigne también una densidad a ese suelo.</translation>
    </message>
    <message>
      <source>There is no room for {people:,.0f} of the {wanted:,.0f} new people{where}.</source>
      <translation>No hay espacio para {people:,.0f} de los {wanted:,.0f} nuevos habitantes{where}.</translation>
    </message>
    <message>
      <source>{layer} is a smooth surface with {held}. Every value above 0 counts as a road, so roads cover {km2}, which is {share:.0%} of the land.</source>
      <translation>{layer} es una superficie continua con {held}. Todo valor mayor que 0 cuenta como vía, así que las vías cubren {km2}, es decir, el {share:.0%} del suelo.</translation>
    </message>
    <message>
      <source>A distance or an access surface belongs in a forecast's DRIVERS.</source>
      <translation>En un pronóstico, una distancia o una superficie de accesibilidad se indica como DRIVERS.</translation>
    </message>
    <message>
      <source>If only some of its values or classes are roads, choose them in Road values (ROAD_VALUES).</source>
      <translation>Si solo algunos de sus valores o clases son vías, elíjalos en «Valores de las vías» (ROAD_VALUES).</translation>
    </message>
    <message>
      <source>{layer} marks {km2} as road, which is {share:.0%} of the land.</source>
      <translation>{layer} marca {km2} como vías, es decir, el {share:.0%} del suelo.</translation>
    </message>
    <message>
      <source>{layer} is given as roads, but {share:.0%} of its {km2} lies in solid patches, as land or water does.</source>
      <translation>{layer} se usa como capa de vías, pero el {share:.0%} de sus {km2} forma manchas compactas, como las de tierra o agua.</translation>
    </message>
    <message>
      <source>{layer} is given as {km2} of roads, but its name says otherwise.</source>
      <translation>{layer} se usa como {km2} de vías, pero su nombre indica otra cosa.</translation>
    </message>
    <message>
      <source>{layer} puts the town's {km2} at a median height of {height:,.0f} m and a median slope of {slope:.0f}%. No town stands on such land.</source>
      <translation>{layer} sitúa los {km2} de la ciudad a una altitud mediana de {height:,.0f} m y con una pendiente mediana del {slope:.0f}%. Ninguna ciudad se asienta en un terreno así.</translation>
    </message>
    <message>
      <source>Give real heights, or state their Elevation unit (DEM_UNIT).</source>
      <translation>Use alturas reales o indique su «Unidad de elevación» (DEM_UNIT).</translation>
    </message>
    <message>
      <source>If it shows something else that may steer growth, it belongs in a forecast's DRIVERS.</source>
      <translation>Si muestra otra cosa que pueda orientar el crecimiento, en un pronóstico se indica como DRIVERS.</translation>
    </message>
    <message>
      <source>{layer} holds {held}, so its heights seem to have been scaled. They give false slopes on all {km2}.</source>
      <translation>{layer} contiene {held}, así que sus alturas parecen reescaladas. Dan pendientes falsas en la totalidad de los {km2}.</translation>
    </message>
    <message>
      <source>{layer} is given as elevation, but on its {km2} it holds {held}, and looks like {like}.</source>
      <translation>{layer} se usa como elevación, pero en sus {km2} contiene {held}, y parece {like}.</translation>
    </message>
    <message>
      <source>{layer} holds {held}, with a median of {median:.4g} under the town's {km2}. That looks like elevation or a distance, and not slope in {unit}.</source>
      <translation>{layer} contiene {held}, con una mediana de {median:.4g} en los {km2} de la ciudad. Parece una elevación o una distancia, y no una pendiente en {unit}.</translation>
    </message>
    <message>
      <source>Give real slopes, or heights as Elevation.</source>
      <translation>Use pendientes reales, o bien alturas como «Elevación».</translation>
    </message>
    <message>
      <source>{layer} is given as slope in {unit}, but on its {km2} it holds {held}, and looks like {like}.</source>
      <translation>{layer} se usa como pendiente en {unit}, pero en sus {km2} contiene {held}, y parece {like}.</translation>
    </message>
    <message>
      <source>{layer} ({year}) lacks {km2} of the {before_km2} that is urban in {earlier} ({earlier_year}). Towns do not vanish like that.</source>
      <translation>En {layer} ({year}) faltan {km2} de los {before_km2} que son urbanos en {earlier} ({earlier_year}). Las ciudades no desaparecen así.</translation>
    </message>
    <message>
      <source>Check Years (YEARS) and Urban values (URBAN_VALUES), and that the maps were made alike.</source>
      <translation>Revise «Años» (YEARS) y «Valores urbanos» (URBAN_VALUES), y compruebe que los mapas se hicieron del mismo modo.</translation>
    </message>
    <message>
      <source>The town grows by {km2}, from {before_km2} in {earlier} ({earlier_year}) to {after_km2} in {layer} ({year}). Towns hardly ever grow that fast.</source>
      <translation>La ciudad crece {km2}: pasa de {before_km2} en {earlier} ({earlier_year}) a {after_km2} en {layer} ({year}). Las ciudades casi nunca crecen tan rápido.</translation>
    </message>
    <message>
      <source>{layer} ({year}) has the very same {km2} of urban land as {earlier} ({earlier_year}).</source>
      <translation>{layer} ({year}) tiene exactamente los mismos {km2} de suelo urbano que {earlier} ({earlier_year}).</translation>
    </message>
    <message>
      <source>Check Urban values (URBAN_VALUES) and the layers.</source>
      <translation>Revise «Valores urbanos» (URBAN_VALUES) y las capas.</translation>
    </message>
    <message>
      <source>For a field at each date, separate the fields by |.</source>
      <translation>Para usar un campo en cada fecha, separe los campos con |.</translation>
    </message>
    <message>
      <source>Urban land disappears from one map to the next: {km2} in all, against {gained_km2} that is gained. The most, {cells:,} cells, are urban in {earlier} ({earlier_year}) but not in {layer} ({year}). Models never remove urban cells.</source>
      <translation>Desaparece suelo urbano de un mapa al siguiente: {km2} en total, frente a una ganancia de {gained_km2}. La mayor pérdida es de {cells:,} celdas, que son urbanas en {earlier} ({earlier_year}) pero no en {layer} ({year}). Los modelos nunca eliminan celdas urbanas.</translation>
    </message>
    <message>
      <source>{layer} is {product}, and {earlier} is {earlier_product}. They count urban land in different ways, so the step between them is not growth.</source>
      <translation>{layer} procede de {product}, y {earlier}, de {earlier_product}. Miden el suelo urbano de forma distinta, así que el salto entre ambos no es crecimiento.</translation>
    </message>
    <message>
      <source>Take all the dates from one product.</source>
      <translation>Tome todas las fechas de un mismo producto.</translation>
    </message>
    <message>
      <source>The study area {layer} is nearly all urban already: of its {whole_km2}, only {km2} is open.</source>
      <translation>El área de estudio {layer} ya es casi toda urbana: de sus {whole_km2}, solo hay {km2} de suelo libre.</translation>
    </message>
    <message>
      <source>If it outlines the town, give a Study area (AREA) with room to grow.</source>
      <translation>Si es el contorno de la ciudad, use un «Área de estudio» (AREA) con espacio para crecer.</translation>
    </message>
    <message>
      <source>The study area {layer} is {km2} in {pieces:,} pieces and strips, and leaves out {share:.0%} of the map.</source>
      <translation>El área de estudio {layer} suma {km2} en {pieces:,} fragmentos y franjas, y deja fuera el {share:.0%} del mapa.</translation>
    </message>
    <message>
      <source>A Study area (AREA) is the land to study.</source>
      <translation>El «Área de estudio» (AREA) es el suelo que se quiere estudiar.</translation>
    </message>
    <message>
      <source>If this marks where nothing may be built, give it as excluded land.</source>
      <translation>Si esta capa marca dónde no se puede construir, úsela como suelo excluido.</translation>
    </message>
    <message>
      <source>In {layer}: {evidence}</source>
      <translation>En {layer}: {evidence}</translation>
    </message>
    <message>
      <source>{layer} freezes {km2}, which is {share:.0%} of the land and holds {changed:.0%} of its past change.</source>
      <translation>{layer} bloquea {km2}, es decir, el {share:.0%} del suelo, donde se produjo el {changed:.0%} del cambio pasado.</translation>
    </message>
    <message>
      <source>If 1 marks where change is allowed, as in PLUS and FLUS, set Frozen values (FROZEN_VALUES) to 0.</source>
      <translation>Si el 1 marca dónde se permite el cambio, como en PLUS y FLUS, ponga 0 en «Valores bloqueados» (FROZEN_VALUES).</translation>
    </message>
    <message>
      <source>A distance belongs in Further drivers (DRIVERS).</source>
      <translation>Una distancia va en «Otros factores» (DRIVERS).</translation>
    </message>
    <message>
      <source>{layer} freezes nothing in the study area.</source>
      <translation>{layer} no bloquea nada en el área de estudio.</translation>
    </message>
    <message>
      <source>{layer} gives {name} {km2} in {year}, where the map has {mapped_km2}. Its later totals are reached all the same.</source>
      <translation>{layer} asigna {km2} a la clase {name} en {year}, mientras que el mapa tiene {mapped_km2}. Aun así, se alcanzan sus totales posteriores.</translation>
    </message>
    <message>
      <source>Check Demand unit (DEMAND_UNIT), and the classes.</source>
      <translation>Revise «Unidad de la demanda» (DEMAND_UNIT) y las clases.</translation>
    </message>
    <message>
      <source>Calibrate, simulate, validate</source>
      <translation>Calibrar, simular, validar</translation>
    </message>
    <message>
      <source>From a city's name to a forecast</source>
      <translation>Del nombre de una ciudad a un pronóstico</translation>
    </message>
    <message>
      <source>Baseline and two scenarios</source>
      <translation>Escenario base y dos escenarios más</translation>
    </message>
    <message>
      <source>Get data and forecast</source>
      <translation>Obtener datos y pronosticar</translation>
    </message>
    <message>
      <source>Baseline against green belt</source>
      <translation>Escenario base frente a cinturón verde</translation>
    </message>
    <message>
      <source>Land cover: baseline and scenario</source>
      <translation>Cobertura del suelo: escenario base y alternativo</translation>
    </message>
    <message>
      <source>Start here</source>
      <translation>Empiece aquí</translation>
    </message>
    <message>
      <source>Compare scenarios</source>
      <translation>Comparar escenarios</translation>
    </message>
    <message>
      <source>Set scenarios beside a baseline: how much grows where, on what land, and where displaced growth goes.</source>
      <translation>Compara escenarios con un escenario base: cuánto se crece en cada lugar, sobre qué suelo y adónde va el crecimiento desplazado.</translation>
    </message>
    <message>
      <source>Probabilities, the baseline first</source>
      <translation>Probabilidades, primero la del escenario base</translation>
    </message>
    <message>
      <source>Zones</source>
      <translation>Zonas</translation>
    </message>
    <message>
      <source>Zone name field</source>
      <translation>Campo del nombre de zona</translation>
    </message>
    <message>
      <source>Exposure</source>
      <translation>Zonas de riesgo</translation>
    </message>
    <message>
      <source>Land cover</source>
      <translation>Cobertura del suelo</translation>
    </message>
    <message>
      <source>Carbon</source>
      <translation>Carbono</translation>
    </message>
    <message>
      <source>Tables (*.csv *.tsv *.txt *.xlsx *.xlsm *.ods);;All files (*)</source>
      <translation>Tablas (*.csv *.tsv *.txt *.xlsx *.xlsm *.ods);;Todos los archivos (*)</translation>
    </message>
    <message>
      <source>Capital cost</source>
      <translation>Costo de inversión</translation>
    </message>
    <message>
      <source>Yearly cost</source>
      <translation>Costo anual</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>Estaciones</translation>
    </message>
    <message>
      <source>Reach of a station</source>
      <translation>Alcance de una estación</translation>
    </message>
    <message>
      <source>Exposure values</source>
      <translation>Valores de las zonas de riesgo</translation>
    </message>
    <message>
      <source>Likely from</source>
      <translation>Probable a partir de</translation>
    </message>
    <message>
      <source>%</source>
      <translation>%</translation>
    </message>
    <message>
      <source>Infill radius</source>
      <translation>Radio de relleno urbano</translation>
    </message>
    <message>
      <source>Edge distance</source>
      <translation>Distancia de borde</translation>
    </message>
    <message>
      <source>Urban land</source>
      <translation>Suelo urbano</translation>
    </message>
    <message>
      <source>Urban class field</source>
      <translation>Campo de clase urbana</translation>
    </message>
    <message>
      <source>Urban band</source>
      <translation>Banda urbana</translation>
    </message>
    <message>
      <source>Year-built field</source>
      <translation>Campo del año de construcción</translation>
    </message>
    <message>
      <source>Built share</source>
      <translation>Proporción construida</translation>
    </message>
    <message>
      <source>No-data in urban rasters</source>
      <translation>Sin datos en rásteres urbanos</translation>
    </message>
    <message>
      <source>Difference maps</source>
      <translation>Mapas de diferencias</translation>
    </message>
    <message>
      <source>Likely in every scenario</source>
      <translation>Probable en todos los escenarios</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Tabla</translation>
    </message>
    <message>
      <source>People, cost and carbon</source>
      <translation>Habitantes, costo y carbono</translation>
    </message>
    <message>
      <source>Expected new urban area in the baseline, or the land that changes class (km²)</source>
      <translation>Nueva superficie urbana esperada en el escenario base, o suelo que cambia de clase (km²)</translation>
    </message>
    <message>
      <source>Land that is likely to be built in every scenario (km²)</source>
      <translation>Suelo que probablemente se urbanice en todos los escenarios (km²)</translation>
    </message>
    <message>
      <source>The comparison in a few sentences</source>
      <translation>La comparación en pocas frases</translation>
    </message>
    <message>
      <source>What was found wrong with the data, as a JSON list</source>
      <translation>Problemas hallados en los datos, como lista JSON</translation>
    </message>
    <message>
      <source>Make a demo region</source>
      <translation>Crear una región de ejemplo</translation>
    </message>
    <message>
      <source>Write a synthetic region to try the tools on.</source>
      <translation>Genera una región ficticia para probar las herramientas.</translation>
    </message>
    <message>
      <source>Random seed</source>
      <translation>Semilla aleatoria</translation>
    </message>
    <message>
      <source>Demo region</source>
      <translation>Región de ejemplo</translation>
    </message>
    <message>
      <source>Forecast urban growth</source>
      <translation>Pronosticar el crecimiento urbano</translation>
    </message>
    <message>
      <source>From maps of a few dates to where the city will be, and how far to trust that.</source>
      <translation>A partir de mapas de unas pocas fechas, hacia dónde crecerá la ciudad y hasta qué punto confiar en ello.</translation>
    </message>
    <message>
      <source>Urban land at each date</source>
      <translation>Suelo urbano en cada fecha</translation>
    </message>
    <message>
      <source>Years</source>
      <translation>Años</translation>
    </message>
    <message>
      <source>Elevation unit</source>
      <translation>Unidad de elevación</translation>
    </message>
    <message>
      <source>Slope unit</source>
      <translation>Unidad de pendiente</translation>
    </message>
    <message>
      <source>Road class field</source>
      <translation>Campo de clase de vía</translation>
    </message>
    <message>
      <source>Road values</source>
      <translation>Valores de las vías</translation>
    </message>
    <message>
      <source>Road years</source>
      <translation>Años de las vías</translation>
    </message>
    <message>
      <source>Road weight field</source>
      <translation>Campo de peso de la vía</translation>
    </message>
    <message>
      <source>Road opening field</source>
      <translation>Campo de inauguración de la vía</translation>
    </message>
    <message>
      <source>Excluded land</source>
      <translation>Suelo excluido</translation>
    </message>
    <message>
      <source>Excluded values</source>
      <translation>Valores excluidos</translation>
    </message>
    <message>
      <source>Excluded class field</source>
      <translation>Campo de clase excluida</translation>
    </message>
    <message>
      <source>Closed lines in excluded land</source>
      <translation>Líneas cerradas en el suelo excluido</translation>
    </message>
    <message>
      <source>New urban cells</source>
      <translation>Nuevas celdas urbanas</translation>
    </message>
    <message>
      <source>Demand table</source>
      <translation>Tabla de demanda</translation>
    </message>
    <message>
      <source>Land per head</source>
      <translation>Suelo por habitante</translation>
    </message>
    <message>
      <source>m²</source>
      <translation>m²</translation>
    </message>
    <message>
      <source>Demand unit</source>
      <translation>Unidad de la demanda</translation>
    </message>
    <message>
      <source>Demand totals</source>
      <translation>Totales de la demanda</translation>
    </message>
    <message>
      <source>Demand sheet</source>
      <translation>Hoja de la demanda</translation>
    </message>
    <message>
      <source>Demand row</source>
      <translation>Fila de la demanda</translation>
    </message>
    <message>
      <source>Demand column</source>
      <translation>Columna de la demanda</translation>
    </message>
    <message>
      <source>Encoding of tables</source>
      <translation>Codificación de las tablas</translation>
    </message>
    <message>
      <source>Start year</source>
      <translation>Año inicial</translation>
    </message>
    <message>
      <source>Further drivers</source>
      <translation>Otros factores</translation>
    </message>
    <message>
      <source>Driver years</source>
      <translation>Años de los factores</translation>
    </message>
    <message>
      <source>Land cover year</source>
      <translation>Año de la cobertura del suelo</translation>
    </message>
    <message>
      <source>Demand zones</source>
      <translation>Zonas de demanda</translation>
    </message>
    <message>
      <source>Excluded from</source>
      <translation>Excluido desde</translation>
    </message>
    <message>
      <source>Incentives</source>
      <translation>Incentivos</translation>
    </message>
    <message>
      <source>Incentive strength</source>
      <translation>Intensidad del incentivo</translation>
    </message>
    <message>
      <source>Incentive strength field</source>
      <translation>Campo de intensidad del incentivo</translation>
    </message>
    <message>
      <source>Incentives from</source>
      <translation>Incentivos desde</translation>
    </message>
    <message>
      <source>Committed by</source>
      <translation>Año límite del suelo comprometido</translation>
    </message>
    <message>
      <source>Committed year field</source>
      <translation>Campo del año del suelo comprometido</translation>
    </message>
    <message>
      <source>New stations</source>
      <translation>Nuevas estaciones</translation>
    </message>
    <message>
      <source>Pull of new stations</source>
      <translation>Atracción de nuevas estaciones</translation>
    </message>
    <message>
      <source>Station years</source>
      <translation>Años de las estaciones</translation>
    </message>
    <message>
      <source>Reach of a pull</source>
      <translation>Alcance de la atracción</translation>
    </message>
    <message>
      <source>Population field</source>
      <translation>Campo de población</translation>
    </message>
    <message>
      <source>Densities</source>
      <translation>Densidades</translation>
    </message>
    <message>
      <source>Density field</source>
      <translation>Campo de densidad</translation>
    </message>
    <message>
      <source>Household size</source>
      <translation>Personas por vivienda</translation>
    </message>
    <message>
      <source>people</source>
      <translation>personas</translation>
    </message>
    <message>
      <source>Infill share</source>
      <translation>Proporción de relleno urbano</translation>
    </message>
    <message>
      <source>Drift of land per head</source>
      <translation>Variación del suelo por habitante</translation>
    </message>
    <message>
      <source>% a year</source>
      <translation>% anual</translation>
    </message>
    <message>
      <source>Model file to use</source>
      <translation>Archivo de modelo de entrada</translation>
    </message>
    <message>
      <source>Models</source>
      <translation>Modelos</translation>
    </message>
    <message>
      <source>CRS</source>
      <translation>SRC</translation>
    </message>
    <message>
      <source>Confirmed layers</source>
      <translation>Capas confirmadas</translation>
    </message>
    <message>
      <source>Workers</source>
      <translation>Procesos en paralelo</translation>
    </message>
    <message>
      <source>Dask scheduler</source>
      <translation>Planificador de Dask</translation>
    </message>
    <message>
      <source>Probability</source>
      <translation>Probabilidad</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Resultado</translation>
    </message>
    <message>
      <source>Year built</source>
      <translation>Año de construcción</translation>
    </message>
    <message>
      <source>Statistics</source>
      <translation>Estadísticas</translation>
    </message>
    <message>
      <source>Year built in that future</source>
      <translation>Año de construcción en ese futuro</translation>
    </message>
    <message>
      <source>Changes</source>
      <translation>Cambios</translation>
    </message>
    <message>
      <source>People</source>
      <translation>Habitantes</translation>
    </message>
    <message>
      <source>Model file to write</source>
      <translation>Archivo de modelo de salida</translation>
    </message>
    <message>
      <source>New urban cells in the mean run</source>
      <translation>Nuevas celdas urbanas, promedio de las ejecuciones</translation>
    </message>
    <message>
      <source>New urban area in the mean run (km²)</source>
      <translation>Nueva superficie urbana, promedio de las ejecuciones (km²)</translation>
    </message>
    <message>
      <source>Cells of the demand that could not be built</source>
      <translation>Celdas de la demanda que no se pudieron urbanizar</translation>
    </message>
    <message>
      <source>The low end of the amount's 80% interval (km²)</source>
      <translation>Límite inferior del intervalo del 80% de la cantidad (km²)</translation>
    </message>
    <message>
      <source>The high end of the amount's 80% interval (km²)</source>
      <translation>Límite superior del intervalo del 80% de la cantidad (km²)</translation>
    </message>
    <message>
      <source>New people who are housed</source>
      <translation>Nuevos habitantes alojados</translation>
    </message>
    <message>
      <source>Their homes</source>
      <translation>Sus viviendas</translation>
    </message>
    <message>
      <source>New people for whom there is no room</source>
      <translation>Nuevos habitantes para los que no hay espacio</translation>
    </message>
    <message>
      <source>Figure of merit out of sample</source>
      <translation>Figura de mérito fuera de la muestra</translation>
    </message>
    <message>
      <source>Figure of merit of the best naive rule</source>
      <translation>Figura de mérito de la mejor regla sencilla</translation>
    </message>
    <message>
      <source>Brier score in the test</source>
      <translation>Puntuación de Brier en la prueba</translation>
    </message>
    <message>
      <source>Against the best naive rule: better, unclear or worse; for a forecast from one map, untested</source>
      <translation>Frente a la mejor regla sencilla: better (mejor), unclear (no está claro) o worse (peor); si el pronóstico parte de un solo mapa, untested (sin probar)</translation>
    </message>
    <message>
      <source>Share of the new cells that were put in the right place</source>
      <translation>Proporción de las nuevas celdas situadas en el lugar correcto</translation>
    </message>
    <message>
      <source>That share less the best naive rule's: the low end of its 95% interval</source>
      <translation>Esa proporción menos la de la mejor regla sencilla: límite inferior de su intervalo del 95%</translation>
    </message>
    <message>
      <source>The high end of that interval</source>
      <translation>Límite superior de ese intervalo</translation>
    </message>
    <message>
      <source>The statement of skill, as the report words it</source>
      <translation>Valoración del acierto, tal como la expresa el informe</translation>
    </message>
    <message>
      <source>Urban area at each date, as year:km² pairs</source>
      <translation>Superficie urbana en cada fecha, en pares año:km²</translation>
    </message>
    <message>
      <source>The year in which the forecast ends</source>
      <translation>Año en que termina el pronóstico</translation>
    </message>
    <message>
      <source>The years that the test spanned</source>
      <translation>Años que abarcó la prueba</translation>
    </message>
    <message>
      <source>1 if noise or simulated maps leave the test without meaning, or else 0</source>
      <translation>1 si el ruido o los mapas simulados dejan la prueba sin sentido; si no, 0</translation>
    </message>
    <message>
      <source>How many times an added road with no stated pull multiplies the odds on it</source>
      <translation>Por cuánto multiplica una vía añadida, sin atracción indicada, las posibilidades de que se construya en su trazado</translation>
    </message>
    <message>
      <source>Whether that is learned from the maps, or assumed</source>
      <translation>Si ese valor se aprende de los mapas o es un supuesto</translation>
    </message>
    <message>
      <source>Get data for a city</source>
      <translation>Obtener datos de una ciudad</translation>
    </message>
    <message>
      <source>From a city's name or a place on the map to open data that is ready to forecast.</source>
      <translation>A partir del nombre de una ciudad o de un lugar del mapa, datos abiertos listos para pronosticar.</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Área</translation>
    </message>
    <message>
      <source>Or an extent</source>
      <translation>O una extensión</translation>
    </message>
    <message>
      <source>Urban history</source>
      <translation>Serie histórica urbana</translation>
    </message>
    <message>
      <source>Layers</source>
      <translation>Capas</translation>
    </message>
    <message>
      <source>Mirror</source>
      <translation>Réplica de los datos</translation>
    </message>
    <message>
      <source>Overpass servers</source>
      <translation>Servidores Overpass</translation>
    </message>
    <message>
      <source>Room to grow</source>
      <translation>Espacio para crecer</translation>
    </message>
    <message>
      <source>Built share that is urban</source>
      <translation>Proporción construida que se considera urbana</translation>
    </message>
    <message>
      <source>Data folder</source>
      <translation>Carpeta de datos</translation>
    </message>
    <message>
      <source>Permanent water</source>
      <translation>Aguas permanentes</translation>
    </message>
    <message>
      <source>Main roads</source>
      <translation>Vías principales</translation>
    </message>
    <message>
      <source>Protected land</source>
      <translation>Suelo protegido</translation>
    </message>
    <message>
      <source>Projected population</source>
      <translation>Población proyectada</translation>
    </message>
    <message>
      <source>First map of land cover</source>
      <translation>Primer mapa de cobertura del suelo</translation>
    </message>
    <message>
      <source>Last map of land cover</source>
      <translation>Último mapa de cobertura del suelo</translation>
    </message>
    <message>
      <source>Area chosen for the city</source>
      <translation>Área elegida para la ciudad</translation>
    </message>
    <message>
      <source>Forecast land-cover change</source>
      <translation>Pronosticar el cambio de cobertura del suelo</translation>
    </message>
    <message>
      <source>From land-cover maps of a few dates to a future map of every class, with its tables and its test.</source>
      <translation>A partir de mapas de cobertura del suelo de unas pocas fechas, un mapa futuro de todas las clases, con sus tablas y su prueba.</translation>
    </message>
    <message>
      <source>Land cover at each date</source>
      <translation>Cobertura del suelo en cada fecha</translation>
    </message>
    <message>
      <source>Classes</source>
      <translation>Clases</translation>
    </message>
    <message>
      <source>Frozen land</source>
      <translation>Suelo bloqueado</translation>
    </message>
    <message>
      <source>Frozen values</source>
      <translation>Valores bloqueados</translation>
    </message>
    <message>
      <source>Frozen class field</source>
      <translation>Campo de clase bloqueada</translation>
    </message>
    <message>
      <source>Transitions</source>
      <translation>Transiciones</translation>
    </message>
    <message>
      <source>Rates from</source>
      <translation>Tasas desde</translation>
    </message>
    <message>
      <source>Class field</source>
      <translation>Campo de clase</translation>
    </message>
    <message>
      <source>Band</source>
      <translation>Banda</translation>
    </message>
    <message>
      <source>No-data in the maps</source>
      <translation>Sin datos en los mapas</translation>
    </message>
    <message>
      <source>Likeliest map</source>
      <translation>Mapa más probable</translation>
    </message>
    <message>
      <source>Probabilities</source>
      <translation>Probabilidades</translation>
    </message>
    <message>
      <source>Areas</source>
      <translation>Superficies</translation>
    </message>
    <message>
      <source>Transition matrix</source>
      <translation>Matriz de transición</translation>
    </message>
    <message>
      <source>Tables and figures</source>
      <translation>Tablas y figuras</translation>
    </message>
    <message>
      <source>Land that changes class (km²)</source>
      <translation>Suelo que cambia de clase (km²)</translation>
    </message>
    <message>
      <source>Cells of the amounts that could not be met</source>
      <translation>Celdas que faltaron para alcanzar las cantidades</translation>
    </message>
    <message>
      <source>Change in the stock of carbon (t)</source>
      <translation>Cambio en las reservas de carbono (t)</translation>
    </message>
    <message>
      <source>Kappa</source>
      <translation>Kappa</translation>
    </message>
    <message>
      <source>Kappa of a map that does not change at all</source>
      <translation>Kappa de un mapa sin ningún cambio</translation>
    </message>
    <message>
      <source>The method as it was run, in a paragraph</source>
      <translation>El método tal como se ejecutó, en un párrafo</translation>
    </message>
    <message>
      <source>The codes of the urban classes</source>
      <translation>Códigos de las clases urbanas</translation>
    </message>
    <message>
      <source>Prepare</source>
      <translation>Preparar</translation>
    </message>
    <message>
      <source>Check and align layers</source>
      <translation>Revisar y alinear capas</translation>
    </message>
    <message>
      <source>See your layers as the models will see them.</source>
      <translation>Muestra sus capas tal como las verán los modelos.</translation>
    </message>
    <message>
      <source>Aligned layers</source>
      <translation>Capas alineadas</translation>
    </message>
    <message>
      <source>Urban cells at the last date</source>
      <translation>Celdas urbanas en la última fecha</translation>
    </message>
    <message>
      <source>Urban area at the last date (km²)</source>
      <translation>Superficie urbana en la última fecha (km²)</translation>
    </message>
    <message>
      <source>Land left to build on (km²)</source>
      <translation>Suelo que queda para construir (km²)</translation>
    </message>
    <message>
      <source>Columns of the grid</source>
      <translation>Columnas de la cuadrícula</translation>
    </message>
    <message>
      <source>Rows of the grid</source>
      <translation>Filas de la cuadrícula</translation>
    </message>
    <message>
      <source>Urban area at each known date, as year:km² pairs</source>
      <translation>Superficie urbana en cada fecha conocida, en pares año:km²</translation>
    </message>
    <message>
      <source>The trend of growth, which a forecast continues (km² a year)</source>
      <translation>Tendencia de crecimiento, que el pronóstico prolonga (km² al año)</translation>
    </message>
    <message>
      <source>The low end of the trend's 80% interval (km² a year)</source>
      <translation>Límite inferior del intervalo del 80% de la tendencia (km² al año)</translation>
    </message>
    <message>
      <source>The high end of the trend's 80% interval (km² a year)</source>
      <translation>Límite superior del intervalo del 80% de la tendencia (km² al año)</translation>
    </message>
    <message>
      <source>Simulate</source>
      <translation>Simular</translation>
    </message>
    <message>
      <source>Diffusion-limited aggregation</source>
      <translation>Agregación limitada por difusión</translation>
    </message>
    <message>
      <source>Gravity</source>
      <translation>Gravedad</translation>
    </message>
    <message>
      <source>Building heights</source>
      <translation>Alturas de los edificios</translation>
    </message>
    <message>
      <source>SLEUTH</source>
      <translation>SLEUTH</translation>
    </message>
    <message>
      <source>Run a SLEUTH scenario file</source>
      <translation>Ejecutar un archivo de escenario de SLEUTH</translation>
    </message>
    <message>
      <source>Learned suitability</source>
      <translation>Aptitud aprendida</translation>
    </message>
    <message>
      <source>Unwilling neighbour</source>
      <translation>Vecino reacio</translation>
    </message>
    <message>
      <source>Fit and test</source>
      <translation>Ajustar y probar</translation>
    </message>
    <message>
      <source>Calibrate a model</source>
      <translation>Calibrar un modelo</translation>
    </message>
    <message>
      <source>Hindcast: test models on the past</source>
      <translation>Pronóstico retrospectivo: probar modelos con el pasado</translation>
    </message>
    <message>
      <source>Validate a simulated map</source>
      <translation>Validar un mapa simulado</translation>
    </message>
    <message>
      <source>Measure</source>
      <translation>Medir</translation>
    </message>
    <message>
      <source>Urban clusters</source>
      <translation>Aglomerados urbanos</translation>
    </message>
    <message>
      <source>Fractal form</source>
      <translation>Forma fractal</translation>
    </message>
    <message>
      <source>Height profile</source>
      <translation>Perfil de alturas</translation>
    </message>
    <message>
      <source>Growth by zone</source>
      <translation>Crecimiento por zona</translation>
    </message>
  </context>
</TS>
