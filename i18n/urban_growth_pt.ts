<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS language="pt" version="2.1" sourcelanguage="en_GB">
  <context>
    <name>UrbanGrowth</name>
    <message>
      <source>Exporting the animation…</source>
      <translation>Exportando a animação…</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>Cancelado.</translation>
    </message>
    <message>
      <source>the disk may be full</source>
      <translation>o disco pode estar cheio</translation>
    </message>
    <message>
      <source>No growth of {} is in view, so every frame would be the same. Zoom to it, and export again.</source>
      <translation>A vista atual não mostra nenhum crescimento de {}, por isso todas as imagens seriam iguais. Enquadre o crescimento no mapa e exporte de novo.</translation>
    </message>
    <message>
      <source>Land cover to {}</source>
      <translation>Cobertura do solo até {}</translation>
    </message>
    <message>
      <source>Urban growth</source>
      <translation>Crescimento urbano</translation>
    </message>
    <message>
      <source>Urban growth to {}</source>
      <translation>Crescimento urbano até {}</translation>
    </message>
    <message>
      <source>The forecast's map has been removed from the project. Run it again.</source>
      <translation>O mapa da previsão foi removido do projeto. Execute-a de novo.</translation>
    </message>
    <message>
      <source>The comparison's files are no longer there. Compare again.</source>
      <translation>Os arquivos da comparação já não existem. Compare de novo.</translation>
    </message>
    <message>
      <source>Scenario: {}</source>
      <translation>Cenário: {}</translation>
    </message>
    <message>
      <source>What it assumes</source>
      <translation>O que o cenário supõe</translation>
    </message>
    <message>
      <source>One possible future</source>
      <translation>Um futuro possível</translation>
    </message>
    <message>
      <source>This map shows what {area} of new building could look like, drawn by chance from the baseline. It is not a plan or a prediction for any plot.</source>
      <translation>Este mapa mostra como poderiam ficar {area} de expansão urbana, num exemplo sorteado a partir da previsão de referência. Não é um plano nem uma previsão para nenhum lote.</translation>
    </message>
    <message>
      <source>Each figure is rounded to suit its range, so rows may not add up exactly. Ranges do not add up.</source>
      <translation>Cada número é arredondado de acordo com o seu intervalo, por isso a soma das linhas pode não ser exata. Os intervalos não se somam.</translation>
    </message>
    <message>
      <source>These are the areas of the likeliest map. They are as uncertain as the total of new building.</source>
      <translation>Estas são as áreas do mapa mais provável. São tão incertas quanto o total da expansão urbana.</translation>
    </message>
    <message>
      <source>The data or the settings have changed since this forecast was made.</source>
      <translation>Os dados ou as configurações mudaram depois que esta previsão foi feita.</translation>
    </message>
    <message>
      <source>Read this before using the figures</source>
      <translation>Leia antes de usar os números</translation>
    </message>
    <message>
      <source>km²</source>
      <translation>km²</translation>
    </message>
    <message>
      <source>built up in {}</source>
      <translation>de área urbanizada em {}</translation>
    </message>
    <message>
      <source>of new building by {}</source>
      <translation>de expansão urbana até {}</translation>
    </message>
    <message>
      <source>more people</source>
      <translation>habitantes a mais</translation>
    </message>
    <message>
      <source>more homes</source>
      <translation>habitações a mais</translation>
    </message>
    <message>
      <source>more than in {}</source>
      <translation>a mais do que em {}</translation>
    </message>
    <message>
      <source>The range in brackets is where the real figure should fall, about eight times in ten.</source>
      <translation>Espera-se que o valor real fique no intervalo entre parênteses em cerca de oito de cada dez casos.</translation>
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
      <translation>Até que ponto confiar</translation>
    </message>
    <message>
      <source>What the study assumes</source>
      <translation>O que o estudo supõe</translation>
    </message>
    <message>
      <source>Weak points in the data</source>
      <translation>Pontos fracos dos dados</translation>
    </message>
    <message>
      <source>Sources</source>
      <translation>Fontes</translation>
    </message>
    <message>
      <source>Made on {date} with Urban Growth {version} for QGIS.</source>
      <translation>Elaborado em {date} com o Urban Growth {version} para QGIS.</translation>
    </message>
    <message>
      <source>Built-up land</source>
      <translation>Área urbanizada</translation>
    </message>
    <message>
      <source>Not mapped</source>
      <translation>Não mapeado</translation>
    </message>
    <message>
      <source>Class {}</source>
      <translation>Classe {}</translation>
    </message>
    <message>
      <source>Study area</source>
      <translation>Área de estudo</translation>
    </message>
    <message>
      <source>Districts</source>
      <translation>Distritos</translation>
    </message>
    <message>
      <source>Roads</source>
      <translation>Vias</translation>
    </message>
    <message>
      <source>Built up in {}</source>
      <translation>Área urbanizada em {}</translation>
    </message>
    <message>
      <source>Closed or too steep</source>
      <translation>Não edificável ou muito íngreme</translation>
    </message>
    <message>
      <source>Closed to building</source>
      <translation>Não edificável</translation>
    </message>
    <message>
      <source>The likeliest map of {year}. The real one will be more ragged. This forecast is the baseline, from which any scenarios differ.</source>
      <translation>O mapa mais provável para {year}. O real terá contornos mais irregulares. Esta é a previsão de referência, com a qual se comparam os cenários, se houver.</translation>
    </message>
    <message>
      <source>Possible: 10 to 25%</source>
      <translation>Possível: 10 a 25%</translation>
    </message>
    <message>
      <source>Quite possible: 25 to 50%</source>
      <translation>Bem possível: 25 a 50%</translation>
    </message>
    <message>
      <source>Likely: 50 to 75%</source>
      <translation>Provável: 50 a 75%</translation>
    </message>
    <message>
      <source>Very likely: over 75%</source>
      <translation>Muito provável: mais de 75%</translation>
    </message>
    <message>
      <source>Unlikely: under 10%</source>
      <translation>Pouco provável: menos de 10%</translation>
    </message>
    <message>
      <source>The chance that open land is built on by {year}. Not all the coloured land will be. This forecast is the baseline, from which any scenarios differ.</source>
      <translation>A probabilidade de as áreas livres serem urbanizadas até {year}. Nem toda a área colorida será urbanizada. Esta é a previsão de referência, com a qual se comparam os cenários, se houver.</translation>
    </message>
    <message>
      <source>One of many ways in which {year} could turn out. New land is drawn at its true size.</source>
      <translation>Uma das muitas formas que a cidade pode ter em {year}. As áreas novas aparecem no seu tamanho real.</translation>
    </message>
    <message>
      <source>New by {}</source>
      <translation>Expansão até {}</translation>
    </message>
    <message>
      <source>Open land</source>
      <translation>Área livre</translation>
    </message>
    <message>
      <source>New: {}</source>
      <translation>Expansão: {}</translation>
    </message>
    <message>
      <source>Built only in this scenario</source>
      <translation>Urbanizado só neste cenário</translation>
    </message>
    <message>
      <source>Spared, or another kind of land</source>
      <translation>Poupado, ou outro tipo de área</translation>
    </message>
    <message>
      <source>Built up in both</source>
      <translation>Urbanizado em ambos</translation>
    </message>
    <message>
      <source>Where the likeliest map of {year} differs from the baseline's.</source>
      <translation>Onde o mapa mais provável para {year} difere do mapa da previsão de referência.</translation>
    </message>
    <message>
      <source>Much less likely</source>
      <translation>Muito menos provável</translation>
    </message>
    <message>
      <source>A little less likely</source>
      <translation>Um pouco menos provável</translation>
    </message>
    <message>
      <source>A little more likely</source>
      <translation>Um pouco mais provável</translation>
    </message>
    <message>
      <source>Much more likely</source>
      <translation>Muito mais provável</translation>
    </message>
    <message>
      <source>How the chance of being built on by {year} differs from the baseline's. A little is 2 to 10 points in a hundred, and much is over 10.</source>
      <translation>Como muda a probabilidade de urbanização até {year} em relação à previsão de referência. “Um pouco” é de 2 a 10 pontos percentuais, e “muito” é mais de 10.</translation>
    </message>
    <message>
      <source>There is room for only {area} of the stated amount by {year}, beside the {before} built in {start}.</source>
      <translation>Até {year} só há espaço para {area} da quantidade informada, além dos {before} urbanizados em {start}.</translation>
    </message>
    <message>
      <source>This study assumes that the built-up area grows by {area} by {year}, from {before} in {start}.</source>
      <translation>Este estudo supõe que a área urbanizada, que era de {before} em {start}, aumente {area} até {year}.</translation>
    </message>
    <message>
      <source>If the town goes on growing as it has, its built-up area should grow by {area} by {year}, from {before} in {start}.</source>
      <translation>Se a cidade continuar a crescer como até agora, espera-se que a área urbanizada, que era de {before} em {start}, aumente {area} até {year}.</translation>
    </message>
    <message>
      <source>With {people} fewer people, the built-up area should grow by {area} by {year}, from {before} in {start}.</source>
      <translation>Com {people} habitantes a menos, espera-se que a área urbanizada, que era de {before} em {start}, aumente {area} até {year}.</translation>
    </message>
    <message>
      <source>With {people} more people, the built-up area should grow by {area} by {year}, from {before} in {start}.</source>
      <translation>Com {people} habitantes a mais, espera-se que a área urbanizada, que era de {before} em {start}, aumente {area} até {year}.</translation>
    </message>
    <message>
      <source>That is {area} a year.</source>
      <translation>Isso equivale a {area} por ano.</translation>
    </message>
    <message>
      <source>A town can spread while it loses people, as each person tends to take more land.</source>
      <translation>Uma cidade pode se expandir mesmo perdendo habitantes, pois cada pessoa tende a ocupar mais área.</translation>
    </message>
    <message>
      <source>The kind of land that shrinks most is “{name}”, by {area}.</source>
      <translation>O tipo de área que mais diminui é “{name}”, que perde {area}.</translation>
    </message>
    <message>
      <source>Of the new building, {area} lies in “{place}”.</source>
      <translation>A área “{place}” recebe {area} da expansão urbana.</translation>
    </message>
    <message>
      <source>The new building would hold {people} more people.</source>
      <translation>A expansão urbana acolheria mais {people} habitantes.</translation>
    </message>
    <message>
      <source>The district that grows most is {place}, which gets {area} of the new building.</source>
      <translation>O distrito que mais cresce é {place}, que recebe {area} da expansão urbana.</translation>
    </message>
    <message>
      <source>The kind of land that is built on most is “{name}”, with {area}.</source>
      <translation>O tipo de área sobre o qual a cidade mais avança é “{name}”, com {area}.</translation>
    </message>
    <message>
      <source>about {}</source>
      <translation>cerca de {}</translation>
    </message>
    <message>
      <source>The scenario “{name}” builds on {area} more land than the baseline.</source>
      <translation>O cenário “{name}” urbaniza {area} a mais do que a previsão de referência.</translation>
    </message>
    <message>
      <source>The scenario “{name}” builds on {area} less land than the baseline.</source>
      <translation>O cenário “{name}” urbaniza {area} a menos do que a previsão de referência.</translation>
    </message>
    <message>
      <source>The scenario “{name}” may build on more or less land than the baseline: the difference is {area}.</source>
      <translation>O cenário “{name}” pode urbanizar uma área maior ou menor do que a previsão de referência: a diferença é de {area}.</translation>
    </message>
    <message>
      <source>The scenario “{name}” builds as much as the baseline, but moves {area} of it to other places.</source>
      <translation>O cenário “{name}” urbaniza tanto quanto a previsão de referência, mas desloca {area} da expansão para outros lugares.</translation>
    </message>
    <message>
      <source>The scenario “{name}” builds as much as the baseline, in much the same places.</source>
      <translation>O cenário “{name}” urbaniza tanto quanto a previsão de referência, e quase nos mesmos lugares.</translation>
    </message>
    <message>
      <source>The amount differs because the plan allows other densities where this scenario builds.</source>
      <translation>A quantidade é diferente porque o plano permite outras densidades onde este cenário urbaniza.</translation>
    </message>
    <message>
      <source>Growth falls most in {place}, by {area}.</source>
      <translation>O distrito onde o crescimento mais diminui é {place}, com {area} a menos.</translation>
    </message>
    <message>
      <source>Growth rises most in {place}, by {area}.</source>
      <translation>O distrito onde o crescimento mais aumenta é {place}, com {area} a mais.</translation>
    </message>
    <message>
      <source>Building in “{place}” rises by {area}.</source>
      <translation>Na área “{place}”, a expansão urbana aumenta {area}.</translation>
    </message>
    <message>
      <source>Building in “{place}” falls by {area}.</source>
      <translation>Na área “{place}”, a expansão urbana diminui {area}.</translation>
    </message>
    <message>
      <source>It keeps {area} more of “{name}”.</source>
      <translation>O cenário conserva {area} a mais de “{name}”.</translation>
    </message>
    <message>
      <source>{kind} “{name}”</source>
      <translation>{kind} “{name}”</translation>
    </message>
    <message>
      <source>{title}: {meaning}</source>
      <translation>{title}: {meaning}</translation>
    </message>
    <message>
      <source>It is given {area} of new building in all.</source>
      <translation>Para este cenário, foi definida uma expansão urbana total de {area}.</translation>
    </message>
    <message>
      <source>The odds of building there are assumed to be {times} times as high.</source>
      <translation>Supõe-se que as chances de urbanização ali sejam multiplicadas por {times}.</translation>
    </message>
    <message>
      <source>Going by past growth, the odds of building beside it are {times} times as high.</source>
      <translation>A julgar pelo crescimento passado, as chances de urbanização junto à via são multiplicadas por {times}.</translation>
    </message>
    <message>
      <source>The maps do not show how roads draw growth, so the odds beside it are assumed to be {times} times as high.</source>
      <translation>Os mapas não mostram como as vias atraem o crescimento, por isso supõe-se que as chances de urbanização junto à via sejam multiplicadas por {times}.</translation>
    </message>
    <message>
      <source>The land that is built on, in km²</source>
      <translation>Áreas ocupadas pela expansão urbana, em km²</translation>
    </message>
    <message>
      <source>Kind of land</source>
      <translation>Tipo de área</translation>
    </message>
    <message>
      <source>New building on exposed land, in km²</source>
      <translation>Expansão urbana em áreas de risco, em km²</translation>
    </message>
    <message>
      <source>Exposed land</source>
      <translation>Área de risco</translation>
    </message>
    <message>
      <source>New people on exposed land</source>
      <translation>Novos habitantes em áreas de risco</translation>
    </message>
    <message>
      <source>District</source>
      <translation>Distrito</translation>
    </message>
    <message>
      <source>New building, km²</source>
      <translation>Expansão urbana, km²</translation>
    </message>
    <message>
      <source>New people</source>
      <translation>Novos habitantes</translation>
    </message>
    <message>
      <source>New homes</source>
      <translation>Novas habitações</translation>
    </message>
    <message>
      <source>New building in “{place}”, km²</source>
      <translation>Expansão urbana em “{place}”, km²</translation>
    </message>
    <message>
      <source>Outside the districts</source>
      <translation>Fora dos distritos</translation>
    </message>
    <message>
      <source>All land</source>
      <translation>Todo o território</translation>
    </message>
    <message>
      <source>The {shown} districts that grow most, of {count}.</source>
      <translation>Os {shown} distritos que mais crescem, de um total de {count}.</translation>
    </message>
    <message>
      <source>“{name}” against the baseline, by district</source>
      <translation>“{name}” em comparação com a previsão de referência, por distrito</translation>
    </message>
    <message>
      <source>The baseline by district</source>
      <translation>Previsão de referência por distrito</translation>
    </message>
    <message>
      <source>{name}, {year}</source>
      <translation>{name}, {year}</translation>
    </message>
    <message>
      <source>The area of each kind of land, in km²</source>
      <translation>Extensão de cada tipo de área, em km²</translation>
    </message>
    <message>
      <source>The forecast could not be tested, as the maps show too little of the past.</source>
      <translation>Não foi possível testar a previsão, pois os mapas mostram muito pouco do passado.</translation>
    </message>
    <message>
      <source>The maps differ mostly by their own errors, so the forecast could not be tested fairly.</source>
      <translation>As diferenças entre os mapas vêm sobretudo dos seus próprios erros, por isso não foi possível fazer um teste válido da previsão.</translation>
    </message>
    <message>
      <source>Tested on past growth, the forecast did a little better than a simple rule of thumb.</source>
      <translation>Testada com o crescimento passado, a previsão saiu-se um pouco melhor do que uma regra simples.</translation>
    </message>
    <message>
      <source>Tested on past growth, the forecast did better than a simple rule of thumb.</source>
      <translation>Testada com o crescimento passado, a previsão saiu-se melhor do que uma regra simples.</translation>
    </message>
    <message>
      <source>Tested on past growth, the forecast did about as well as a simple rule of thumb.</source>
      <translation>Testada com o crescimento passado, a previsão teve um resultado parecido com o de uma regra simples.</translation>
    </message>
    <message>
      <source>Tested on past growth, the forecast did worse than a simple rule of thumb.</source>
      <translation>Testada com o crescimento passado, a previsão saiu-se pior do que uma regra simples.</translation>
    </message>
    <message>
      <source>In the test, the latest map was hidden and the forecast was told only how much land had changed. It put {own} of the change in exactly the right place. The best simple rule, such as changing land to the kind that surrounds it, managed {rule}.</source>
      <translation>No teste, o mapa mais recente foi ocultado e a previsão recebeu apenas o total da área que tinha mudado. Ela acertou o lugar exato de {own} da mudança. A melhor regra simples, como a de mudar cada área para o tipo que a rodeia, acertou {rule}.</translation>
    </message>
    <message>
      <source>In the test, the latest map was hidden and the forecast was told only how much had been built. It put {own} of the new building in exactly the right place. The best simple rule, such as building next to the town, managed {rule}.</source>
      <translation>No teste, o mapa mais recente foi ocultado e a previsão recebeu apenas o total da área que tinha sido urbanizada. Ela acertou o lugar exato de {own} da expansão urbana. A melhor regra simples, como a de construir junto à cidade, acertou {rule}.</translation>
    </message>
    <message>
      <source>The test looked {tested} years ahead, and this forecast looks {years}, so expect larger errors.</source>
      <translation>O teste abrangeu {tested} anos e esta previsão abrange {years}, por isso são de esperar erros maiores.</translation>
    </message>
    <message>
      <source>The maps of the past have many errors. On them, {area} of built-up land disappears again, which real building seldom does. So the pace of past growth is uncertain too.</source>
      <translation>Os mapas do passado têm muitos erros. Neles desaparecem {area} de área urbanizada, o que raramente acontece na realidade. Por isso, o ritmo do crescimento passado também é incerto.</translation>
    </message>
    <message>
      <source>Use the maps to compare neighbourhoods and districts. They cannot say whether one plot will be built on.</source>
      <translation>Use os mapas para comparar bairros e distritos. Eles não permitem dizer se haverá construção em determinado terreno.</translation>
    </message>
    <message>
      <source>How much will be built is less certain than where. Its range comes from how far such forecasts have missed in other cities, and a boom or a slump could still fall outside it.</source>
      <translation>Há mais incerteza sobre quanto a cidade vai crescer do que sobre onde. O intervalo baseia-se nos erros de previsões como esta em outras cidades, e uma fase de forte crescimento ou de crise ainda pode levar a um valor fora dele.</translation>
    </message>
    <message>
      <source>The amount of building was stated or follows from the plan, so any ranges show only the doubt about where it goes.</source>
      <translation>O total da expansão urbana foi definido de antemão ou resulta do plano, por isso os intervalos, quando existem, mostram apenas a dúvida sobre onde ela ocorrerá.</translation>
    </message>
    <message>
      <source>Only the total of new building has a range. The other areas are those of the likeliest map, and are no more certain.</source>
      <translation>Só o total da expansão urbana tem intervalo. As outras áreas são as do mapa mais provável, e a sua incerteza não é menor.</translation>
    </message>
    <message>
      <source>The amount of new building was chosen for this study, and is built as far as there is room.</source>
      <translation>A quantidade de expansão urbana foi escolhida para este estudo e é urbanizada até onde há espaço.</translation>
    </message>
    <message>
      <source>The future population is an input to this study. Land is built on until it houses them at the plan's densities.</source>
      <translation>A população futura é um dado de partida deste estudo. A cidade avança até acolher essa população, com as densidades do plano.</translation>
    </message>
    <message>
      <source>The future population is an input to this study. Each person is taken to need 1% more land each year.</source>
      <translation>A população futura é um dado de entrada deste estudo. Supõe-se que cada pessoa precise de 1% a mais de área a cada ano.</translation>
    </message>
    <message>
      <source>The future population is an input to this study. Each person is taken to need 1% more land each year, and that amount is averaged with the town's past growth.</source>
      <translation>A população futura é um dado de partida deste estudo. Supõe-se que cada pessoa precise de 1% a mais de área a cada ano, e faz-se a média entre esse resultado e o crescimento passado da cidade.</translation>
    </message>
    <message>
      <source>The town keeps growing at about its past pace.</source>
      <translation>A cidade continua a crescer mais ou menos no mesmo ritmo do passado.</translation>
    </message>
    <message>
      <source>The other kinds of land keep changing at their latest pace.</source>
      <translation>Os outros tipos de área continuam a mudar no seu ritmo mais recente.</translation>
    </message>
    <message>
      <source>People are spread over the new land by a simple rule. This is not a forecast of births or migration.</source>
      <translation>Os habitantes são distribuídos pelas áreas novas segundo uma regra simples. Não se trata de uma previsão de nascimentos ou de migração.</translation>
    </message>
    <message>
      <source>the shape of the land</source>
      <translation>o relevo</translation>
    </message>
    <message>
      <source>the roads</source>
      <translation>as vias</translation>
    </message>
    <message>
      <source>“{}”</source>
      <translation>“{}”</translation>
    </message>
    <message>
      <source>Where building goes follows past growth, going by {factors}.</source>
      <translation>A localização da expansão urbana segue o padrão do crescimento passado, tendo em conta {factors}.</translation>
    </message>
    <message>
      <source>With a map of only one date, building goes where it did in other cities, going by {factors}.</source>
      <translation>Como há mapa de uma só data, a localização da expansão segue o padrão de outras cidades, considerando {factors}.</translation>
    </message>
    <message>
      <source>the nearness of the town</source>
      <translation>a proximidade da cidade</translation>
    </message>
    <message>
      <source>Nothing is built on {land}.</source>
      <translation>Nada é construído nestas áreas: {land}.</translation>
    </message>
    <message>
      <source>Nothing is built where the plan gives no density.</source>
      <translation>Nada é construído onde o plano não define densidade.</translation>
    </message>
    <message>
      <source>No land was marked as closed to building.</source>
      <translation>Nenhuma área foi marcada como proibida para construção.</translation>
    </message>
    <message>
      <source>The kinds of land that are never built on stay as they are.</source>
      <translation>Os tipos de área não edificáveis permanecem como estão.</translation>
    </message>
    <message>
      <source>Nothing that is built is ever cleared. Prices, ownership and new policies are not known to the forecast.</source>
      <translation>Nenhuma área urbanizada volta a ficar livre. A previsão não considera preços, a propriedade dos terrenos nem novas políticas.</translation>
    </message>
    <message>
      <source>What each scenario changes is assumed, and has not been tested.</source>
      <translation>O que cada cenário muda é uma suposição, que não foi testada.</translation>
    </message>
    <message>
      <source>Maps of the built-up land in {years}.</source>
      <translation>Mapas da área urbanizada em {years}.</translation>
    </message>
    <message>
      <source>Slope</source>
      <translation>Declividade</translation>
    </message>
    <message>
      <source>Other layers: {names}.</source>
      <translation>Outras camadas: {names}.</translation>
    </message>
    <message>
      <source>the map of {}</source>
      <translation>o mapa de {}</translation>
    </message>
    <message>
      <source>{year}: {area} km² new</source>
      <translation>{year}: {area} km² de expansão</translation>
    </message>
    <message>
      <source>Step {year}: {area} km² new</source>
      <translation>Passo {year}: {area} km² de expansão</translation>
    </message>
    <message>
      <source>New urban area (km²)</source>
      <translation>Nova área urbana (km²)</translation>
    </message>
    <message>
      <source>Demo region (synthetic)</source>
      <translation>Região de exemplo (fictícia)</translation>
    </message>
    <message>
      <source>The tools need Python packages that QGIS lacks: {}.</source>
      <translation>As ferramentas precisam de pacotes Python que faltam no QGIS: {}.</translation>
    </message>
    <message>
      <source>Install Python Packages for Urban Growth</source>
      <translation>Instalar pacotes Python para o Urban Growth</translation>
    </message>
    <message>
      <source>No package seems to be lacking. Install checks each, and repairs.</source>
      <translation>Não parece faltar nenhum pacote. O botão Instalar verifica todos e repara o que for preciso.</translation>
    </message>
    <message>
      <source>Install</source>
      <translation>Instalar</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Fechar</translation>
    </message>
    <message>
      <source>Only without a network: a folder of wheels</source>
      <translation>Só se não houver rede: uma pasta de wheels</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <source>The tools are ready. There is no need to restart QGIS.</source>
      <translation>As ferramentas estão prontas. Não é preciso reiniciar o QGIS.</translation>
    </message>
    <message>
      <source>Cancelled. Nothing was installed.</source>
      <translation>Cancelado. Nada foi instalado.</translation>
    </message>
    <message>
      <source>The installation failed. The log says why, and what to do.</source>
      <translation>A instalação falhou. O log explica o motivo e o que fazer.</translation>
    </message>
    <message>
      <source>{some} and {last}</source>
      <translation>{some} e {last}</translation>
    </message>
    <message>
      <source>, </source>
      <translation>, </translation>
    </message>
    <message>
      <source>{value} ({low} to {high})</source>
      <translation>{value} ({low} a {high})</translation>
    </message>
    <message>
      <source>Study Panel</source>
      <translation>Painel do estudo</translation>
    </message>
    <message>
      <source>Open the Demo Project</source>
      <translation>Abrir o projeto de exemplo</translation>
    </message>
    <message>
      <source>Forecast Urban Growth…</source>
      <translation>Prever o crescimento urbano…</translation>
    </message>
    <message>
      <source>Growth Over Time</source>
      <translation>Crescimento ao longo do tempo</translation>
    </message>
    <message>
      <source>Copy Workflows to the Modeler</source>
      <translation>Copiar fluxos de trabalho para o modelador</translation>
    </message>
    <message>
      <source>Reload My Models</source>
      <translation>Recarregar meus modelos</translation>
    </message>
    <message>
      <source>Install Python Packages…</source>
      <translation>Instalar pacotes Python…</translation>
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
      <translation>A caixa de ferramentas está atualizada.</translation>
    </message>
    <message>
      <source>Making the demo region…</source>
      <translation>Criando a região de exemplo…</translation>
    </message>
    <message>
      <source>This copy of the plugin has no manual. Install the ZIP that “make plugin” builds.</source>
      <translation>Esta cópia do complemento não tem manual. Instale o ZIP gerado por “make plugin”.</translation>
    </message>
    <message>
      <source>No web browser could be started. Open {} in one.</source>
      <translation>Não foi possível iniciar um navegador. Abra {} em um navegador.</translation>
    </message>
    <message>
      <source>Copies to edit are under Models in the Processing Toolbox. Their files are in {}.</source>
      <translation>As cópias para editar estão em Modelos, na Caixa de Ferramentas de Processamento. Os arquivos estão em {}.</translation>
    </message>
    <message>
      <source>the stated population</source>
      <translation>a população indicada</translation>
    </message>
    <message>
      <source>the stated area</source>
      <translation>a área indicada</translation>
    </message>
    <message>
      <source>The year-built layer to play</source>
      <translation>A camada de ano de urbanização a reproduzir</translation>
    </message>
    <message>
      <source>Year</source>
      <translation>Ano</translation>
    </message>
    <message>
      <source>Play or pause</source>
      <translation>Reproduzir ou pausar</translation>
    </message>
    <message>
      <source>Show all years and the other results again</source>
      <translation>Voltar a mostrar todos os anos e os outros resultados</translation>
    </message>
    <message>
      <source>Export an animation…</source>
      <translation>Exportar uma animação…</translation>
    </message>
    <message>
      <source>Nothing was built in this layer.</source>
      <translation>Nada foi urbanizado nesta camada.</translation>
    </message>
    <message>
      <source>Run a forecast or a simulation with the Year built output, or add such a layer.</source>
      <translation>Execute uma previsão ou simulação com a saída Ano de urbanização, ou adicione uma camada desse tipo.</translation>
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
      <translation>Exportar animação</translation>
    </message>
    <message>
      <source>The animation is in {}.</source>
      <translation>A animação está em {}.</translation>
    </message>
    <message>
      <source>a Python that can run them</source>
      <translation>um Python capaz de executá-los</translation>
    </message>
    <message>
      <source>Data: {}</source>
      <translation>Dados: {}</translation>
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
      <translation>unidades do mapa</translation>
    </message>
    <message>
      <source>Built up at the start</source>
      <translation>Área urbanizada no início</translation>
    </message>
    <message>
      <source>Newly built</source>
      <translation>Expansão urbana</translation>
    </message>
    <message>
      <source>Outside the study area</source>
      <translation>Fora da área de estudo</translation>
    </message>
    <message>
      <source>it is a folder</source>
      <translation>é uma pasta</translation>
    </message>
    <message>
      <source>{path} could not be written ({cause}). Choose another folder or name.</source>
      <translation>Não foi possível gravar {path} ({cause}). Escolha outra pasta ou outro nome.</translation>
    </message>
    <message>
      <source>Check the Classes and Years</source>
      <translation>Verificar classes e anos</translation>
    </message>
    <message>
      <source>Change the Amount</source>
      <translation>Alterar a quantidade</translation>
    </message>
    <message>
      <source>Driver</source>
      <translation>Fator</translation>
    </message>
    <message>
      <source>Use {layer} as: {use}</source>
      <translation>Usar {layer} como: {use}</translation>
    </message>
    <message>
      <source>Do Not Use {layer}</source>
      <translation>Não usar {layer}</translation>
    </message>
    <message>
      <source>{layer} Is Right as It Is</source>
      <translation>Aceitar {layer} como está</translation>
    </message>
    <message>
      <source>The trend goes on</source>
      <translation>A tendência continua</translation>
    </message>
    <message>
      <source>An area that I state</source>
      <translation>Indicar uma área</translation>
    </message>
    <message>
      <source>A population that I state</source>
      <translation>Indicar uma população</translation>
    </message>
    <message>
      <source>New homes that I state</source>
      <translation>Indicar novas habitações</translation>
    </message>
    <message>
      <source>A table of people</source>
      <translation>Tabela de população</translation>
    </message>
    <message>
      <source> km²</source>
      <translation> km²</translation>
    </message>
    <message>
      <source>Not stated</source>
      <translation>Não indicado</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>Escolher…</translation>
    </message>
    <message>
      <source>New urban area</source>
      <translation>Nova área urbana</translation>
    </message>
    <message>
      <source>People at the start</source>
      <translation>Habitantes no início</translation>
    </message>
    <message>
      <source>People in the end year</source>
      <translation>Habitantes no ano final</translation>
    </message>
    <message>
      <source>People in a home</source>
      <translation>Pessoas por habitação</translation>
    </message>
    <message>
      <source>Amount of growth</source>
      <translation>Quantidade de crescimento</translation>
    </message>
    <message>
      <source>People in {}</source>
      <translation>Habitantes em {}</translation>
    </message>
    <message>
      <source>As the population layer</source>
      <translation>Conforme a camada de população</translation>
    </message>
    <message>
      <source>No table is chosen.</source>
      <translation>Nenhuma tabela escolhida.</translation>
    </message>
    <message>
      <source>Tables (*.csv *.xlsx *.ods)</source>
      <translation>Tabelas (*.csv *.xlsx *.ods)</translation>
    </message>
    <message>
      <source>Urban at the start</source>
      <translation>Urbano no início</translation>
    </message>
    <message>
      <source>Urban in the baseline</source>
      <translation>Urbano na referência</translation>
    </message>
    <message>
      <source>Veil over the land cover</source>
      <translation>Véu sobre a cobertura do solo</translation>
    </message>
    <message>
      <source>As the baseline</source>
      <translation>Igual à referência</translation>
    </message>
    <message>
      <source>Type how much this scenario builds in all, or 0 for the baseline's amount.</source>
      <translation>Digite a área total que este cenário urbaniza, ou 0 para usar a da previsão de referência.</translation>
    </message>
    <message>
      <source>Draw on the Map</source>
      <translation>Desenhar no mapa</translation>
    </message>
    <message>
      <source>Pick a Layer</source>
      <translation>Escolher camada</translation>
    </message>
    <message>
      <source>This scenario's changes</source>
      <translation>Mudanças deste cenário</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Remover</translation>
    </message>
    <message>
      <source>Remove the chosen change from this scenario</source>
      <translation>Remover deste cenário a mudança selecionada</translation>
    </message>
    <message>
      <source>Left to the model</source>
      <translation>A critério do modelo</translation>
    </message>
    <message>
      <source>How many times a new road multiplies the odds of being built beside it.</source>
      <translation>Por quanto uma nova via multiplica as chances de urbanização junto a ela.</translation>
    </message>
    <message>
      <source>How many times the odds of being built are multiplied in a growth area.</source>
      <translation>Por quanto se multiplicam as chances de urbanização em uma área de incentivo.</translation>
    </message>
    <message>
      <source>Pull of new roads</source>
      <translation>Atração das novas vias</translation>
    </message>
    <message>
      <source>Pull of growth areas</source>
      <translation>Atração das áreas de incentivo</translation>
    </message>
    <message>
      <source>From the start</source>
      <translation>Desde o início</translation>
    </message>
    <message>
      <source>The year in which the chosen change opens or applies, or by which it is built.</source>
      <translation>O ano em que a mudança selecionada é inaugurada ou entra em vigor, ou até o qual é construída.</translation>
    </message>
    <message>
      <source>Its year</source>
      <translation>Ano da mudança</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nome</translation>
    </message>
    <message>
      <source>Add a change</source>
      <translation>Adicionar mudança</translation>
    </message>
    <message>
      <source>(removed)</source>
      <translation>(removida)</translation>
    </message>
    <message>
      <source>The project has no unused layer of this kind</source>
      <translation>O projeto não tem nenhuma camada deste tipo ainda não usada</translation>
    </message>
    <message>
      <source>Click each corner, then right-click to finish. Esc gives up.</source>
      <translation>Clique em cada vértice e termine com o botão direito. Esc cancela.</translation>
    </message>
    <message>
      <source>Protected area</source>
      <translation>Área protegida</translation>
    </message>
    <message>
      <source>Nothing new is built in it, so its growth goes elsewhere.</source>
      <translation>Nada de novo é construído ali, e o crescimento vai para outros lugares.</translation>
    </message>
    <message>
      <source>It applies from {year}.</source>
      <translation>Vale a partir de {year}.</translation>
    </message>
    <message>
      <source>New road</source>
      <translation>Nova via</translation>
    </message>
    <message>
      <source>It can draw growth to the land beside it.</source>
      <translation>Pode atrair crescimento para os terrenos vizinhos.</translation>
    </message>
    <message>
      <source>It opens in {year}.</source>
      <translation>É inaugurada em {year}.</translation>
    </message>
    <message>
      <source>Growth area</source>
      <translation>Área de incentivo</translation>
    </message>
    <message>
      <source>Land in it is more likely to be built.</source>
      <translation>Os terrenos ali têm maior probabilidade de ser urbanizados.</translation>
    </message>
    <message>
      <source>Committed land</source>
      <translation>Área licenciada</translation>
    </message>
    <message>
      <source>Land in it is certain to be built.</source>
      <translation>A urbanização dos terrenos ali é dada como certa.</translation>
    </message>
    <message>
      <source>It is built by {year}.</source>
      <translation>Fica concluída até {year}.</translation>
    </message>
    <message>
      <source>Urban area (km²)</source>
      <translation>Área urbana (km²)</translation>
    </message>
    <message>
      <source>{year}: {area} km²</source>
      <translation>{year}: {area} km²</translation>
    </message>
    <message>
      <source>Urban classes</source>
      <translation>Classes urbanas</translation>
    </message>
    <message>
      <source>Class</source>
      <translation>Classe</translation>
    </message>
    <message>
      <source>Urban</source>
      <translation>Urbana</translation>
    </message>
    <message>
      <source>Never built</source>
      <translation>Não edificável</translation>
    </message>
    <message>
      <source>Optional, like 2, 21-24</source>
      <translation>Opcional, ex.: 2, 21-24</translation>
    </message>
    <message>
      <source>Which values are urban, like 2, 21-24 or &gt;=1500.</source>
      <translation>Quais valores são urbanos, como 2, 21-24 ou &gt;=1500.</translation>
    </message>
    <message>
      <source>Urban values</source>
      <translation>Valores urbanos</translation>
    </message>
    <message>
      <source>Tick the classes of {}. Double-click one to name it.</source>
      <translation>Marque as classes de {}. Clique duas vezes em uma classe para lhe dar um nome.</translation>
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
      <translation>Todas as classes de cobertura do solo</translation>
    </message>
    <message>
      <source>What to forecast</source>
      <translation>O que prever</translation>
    </message>
    <message>
      <source> m</source>
      <translation> m</translation>
    </message>
    <message>
      <source>As the maps</source>
      <translation>Igual aos mapas</translation>
    </message>
    <message>
      <source>Larger cells make a large region faster.</source>
      <translation>Células maiores aceleram o cálculo de uma região grande.</translation>
    </message>
    <message>
      <source>Cell size</source>
      <translation>Tamanho da célula</translation>
    </message>
    <message>
      <source>Check the Data</source>
      <translation>Verificar dados</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Relatório</translation>
    </message>
    <message>
      <source>Next</source>
      <translation>Avançar</translation>
    </message>
    <message>
      <source>Check each layer's use and year. It takes two dates to test a forecast.</source>
      <translation>Verifique o uso e o ano de cada camada. São precisas duas datas para testar uma previsão.</translation>
    </message>
    <message>
      <source>A study starts from maps of urban land or land cover, best of several dates. Add yours to the project and choose Urban map beside each. Or get open data for your city, or try the demo.</source>
      <translation>Um estudo parte de mapas da área urbana ou da cobertura do solo, de preferência de várias datas. Adicione os seus ao projeto e escolha Mapa urbano ao lado de cada um. Ou obtenha dados abertos da sua cidade, ou experimente o exemplo.</translation>
    </message>
    <message>
      <source>Show the layers that are not used ({})</source>
      <translation>Mostrar as camadas não usadas ({})</translation>
    </message>
    <message>
      <source>{urban} km² is urban at the last date, and {open} km² is left to build on.</source>
      <translation>Na última data, há {urban} km² de área urbana e {open} km² ainda por urbanizar.</translation>
    </message>
    <message>
      <source>See the warnings beside the layers above.</source>
      <translation>Veja os avisos ao lado das camadas acima.</translation>
    </message>
    <message>
      <source>No class is urban. In the step Data, tick Urban beside at least one.</source>
      <translation>Nenhuma classe é urbana. Na etapa Dados, marque Urbana ao lado de pelo menos uma.</translation>
    </message>
    <message>
      <source>Checking the data…</source>
      <translation>Verificando os dados…</translation>
    </message>
    <message>
      <source>Urban Growth Study</source>
      <translation>Estudo de crescimento urbano</translation>
    </message>
    <message>
      <source>Steps</source>
      <translation>Etapas</translation>
    </message>
    <message>
      <source>&amp;1 Data</source>
      <translation>&amp;1 Dados</translation>
    </message>
    <message>
      <source>&amp;2 Forecast</source>
      <translation>&amp;2 Previsão</translation>
    </message>
    <message>
      <source>&amp;3 Scenarios</source>
      <translation>&amp;3 Cenários</translation>
    </message>
    <message>
      <source>&amp;4 Share</source>
      <translation>&amp;4 Divulgação</translation>
    </message>
    <message>
      <source>Progress</source>
      <translation>Progresso</translation>
    </message>
    <message>
      <source>Copy as Command</source>
      <translation>Copiar como comando</translation>
    </message>
    <message>
      <source>Copy this step's last run as a qgis_process line</source>
      <translation>Copiar a última execução desta etapa como um comando qgis_process</translation>
    </message>
    <message>
      <source>The command is on the clipboard. Paste it into a terminal.</source>
      <translation>O comando está na área de transferência. Cole-o em um terminal.</translation>
    </message>
    <message>
      <source>A terminal cannot repeat this run. Paste the command into the Python console.</source>
      <translation>Não é possível repetir esta execução em um terminal do sistema. Cole o comando no Terminal Python do QGIS.</translation>
    </message>
    <message>
      <source>City, country</source>
      <translation>Cidade, país</translation>
    </message>
    <message>
      <source>City</source>
      <translation>Cidade</translation>
    </message>
    <message>
      <source>Get Data</source>
      <translation>Obter dados</translation>
    </message>
    <message>
      <source>Download open data for this city</source>
      <translation>Baixar dados abertos desta cidade</translation>
    </message>
    <message>
      <source>Show the settings of the download</source>
      <translation>Mostrar as configurações do download</translation>
    </message>
    <message>
      <source>For This Map…</source>
      <translation>Deste mapa…</translation>
    </message>
    <message>
      <source>Download open data for what the map shows</source>
      <translation>Baixar dados abertos da área que o mapa mostra</translation>
    </message>
    <message>
      <source>Use the Demo</source>
      <translation>Usar exemplo</translation>
    </message>
    <message>
      <source>Add a synthetic region to try the steps on</source>
      <translation>Adicionar uma região fictícia para experimentar as etapas</translation>
    </message>
    <message>
      <source>Type the city's name, with its country if others share that.</source>
      <translation>Digite o nome da cidade e, se houver outras com o mesmo nome, o país.</translation>
    </message>
    <message>
      <source>Downloading, which can take some minutes…</source>
      <translation>Baixando os dados, o que pode levar alguns minutos…</translation>
    </message>
    <message>
      <source>The map shows no place yet. Add a base map or your city's boundary, and zoom to the city.</source>
      <translation>O mapa ainda não mostra nenhum lugar. Adicione um mapa base ou o limite da sua cidade e aproxime a vista da cidade.</translation>
    </message>
    <message>
      <source>20 years on</source>
      <translation>20 anos depois</translation>
    </message>
    <message>
      <source>Show the figures of the test</source>
      <translation>Mostrar os números do teste</translation>
    </message>
    <message>
      <source>Save the project first to keep the results beside it, and not in your QGIS profile.</source>
      <translation>Salve primeiro o projeto para que os resultados fiquem junto dele, e não no seu perfil do QGIS.</translation>
    </message>
    <message>
      <source>Run the Forecast</source>
      <translation>Executar previsão</translation>
    </message>
    <message>
      <source>End year</source>
      <translation>Ano final</translation>
    </message>
    <message>
      <source>The land that these people need is worked out by the forecast.</source>
      <translation>A previsão calcula a área de que essa população precisa.</translation>
    </message>
    <message>
      <source>The trend adds {area} km² by {year}. There is about an 80% chance that between {low} and {high} km² is added, which is the shaded range.</source>
      <translation>A tendência acrescenta {area} km² até {year}. Há cerca de 80% de probabilidade de o acréscimo ficar entre {low} e {high} km², que é o intervalo sombreado.</translation>
    </message>
    <message>
      <source>These maps show no past growth to go by. State an area, or add an earlier map.</source>
      <translation>Estes mapas não mostram crescimento passado que sirva de base. Indique uma área ou adicione um mapa mais antigo.</translation>
    </message>
    <message>
      <source>The trend is drawn here once the data has been checked.</source>
      <translation>A tendência aparece aqui depois da verificação dos dados.</translation>
    </message>
    <message>
      <source>These layers are not used until you answer the question in the step Data: {}.</source>
      <translation>Estas camadas só serão usadas depois de respondida a pergunta na etapa Dados: {}.</translation>
    </message>
    <message>
      <source>The data or the settings have changed since this forecast. Run it again.</source>
      <translation>Os dados ou as configurações mudaram desde esta previsão. Execute-a de novo.</translation>
    </message>
    <message>
      <source>But it may mislead.</source>
      <translation>Mas a previsão pode induzir em erro.</translation>
    </message>
    <message>
      <source>Fitting, testing and forecasting…</source>
      <translation>Ajustando, testando e prevendo…</translation>
    </message>
    <message>
      <source>In which unit is this slope?</source>
      <translation>Qual é a unidade desta declividade?</translation>
    </message>
    <message>
      <source>What does this layer show?</source>
      <translation>O que mostra esta camada?</translation>
    </message>
    <message>
      <source>Not used</source>
      <translation>Não usada</translation>
    </message>
    <message>
      <source>Year?</source>
      <translation>Ano?</translation>
    </message>
    <message>
      <source>It is right as it is</source>
      <translation>Aceitar como está</translation>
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
      <translation>Ano de {}</translation>
    </message>
    <message>
      <source>The date of the map. A map of the year in which land was built needs none.</source>
      <translation>A data do mapa. Um mapa do ano de urbanização não precisa de data.</translation>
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
      <translation>Referência</translation>
    </message>
    <message>
      <source>No layer is an urban map. In the step Data, choose Urban map beside at least one.</source>
      <translation>Nenhuma camada é um mapa urbano. Na etapa Dados, escolha Mapa urbano ao lado de pelo menos uma.</translation>
    </message>
    <message>
      <source>{} has no year. Give it one in the step Data.</source>
      <translation>{} não tem ano. Indique-o na etapa Dados.</translation>
    </message>
    <message>
      <source>Say how many people live in a home, in the step Forecast.</source>
      <translation>Indique quantas pessoas vivem em cada habitação, na etapa Previsão.</translation>
    </message>
    <message>
      <source>The table of people is missing. Choose one in the step Forecast.</source>
      <translation>Falta a tabela de população. Escolha uma na etapa Previsão.</translation>
    </message>
    <message>
      <source>Check the data first, so that the year of the start is known.</source>
      <translation>Verifique primeiro os dados, para que se saiba o ano inicial.</translation>
    </message>
    <message>
      <source>State the people at the start, and the people or new homes to come, in the step Forecast.</source>
      <translation>Na etapa Previsão, indique os habitantes no início e os futuros habitantes ou as novas habitações.</translation>
    </message>
    <message>
      <source>A scenario changes the baseline. Run that first, in the step Forecast.</source>
      <translation>Um cenário altera a previsão de referência. Execute-a primeiro, na etapa Previsão.</translation>
    </message>
    <message>
      <source>A layer of {} is no longer in the project. Remove it from the scenario's changes.</source>
      <translation>Uma camada de “{}” já não está no projeto. Remova-a das mudanças do cenário.</translation>
    </message>
    <message>
      <source>{} changes nothing yet. Draw on the map, pick a layer, or state another amount.</source>
      <translation>“{}” ainda não muda nada. Desenhe no mapa, escolha uma camada ou indique outra quantidade.</translation>
    </message>
    <message>
      <source>Urban map</source>
      <translation>Mapa urbano</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>Altitude</translation>
    </message>
    <message>
      <source>Slope in %</source>
      <translation>Declividade em %</translation>
    </message>
    <message>
      <source>Slope in degrees</source>
      <translation>Declividade em graus</translation>
    </message>
    <message>
      <source>Never built where 0</source>
      <translation>Não edificável onde é 0</translation>
    </message>
    <message>
      <source>Population</source>
      <translation>População</translation>
    </message>
    <message>
      <source>Planned homes a hectare</source>
      <translation>Habitações planejadas/ha</translation>
    </message>
    <message>
      <source>Runs</source>
      <translation>Execuções</translation>
    </message>
    <message>
      <source>Run</source>
      <translation>Execução</translation>
    </message>
    <message>
      <source>New km²</source>
      <translation>Novos km²</translation>
    </message>
    <message>
      <source>New Scenario</source>
      <translation>Novo cenário</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Apagar</translation>
    </message>
    <message>
      <source>Take this scenario off the list. Its files stay.</source>
      <translation>Retirar este cenário da lista. Os arquivos são mantidos.</translation>
    </message>
    <message>
      <source>Show its difference from the baseline</source>
      <translation>Mostrar a diferença em relação à referência</translation>
    </message>
    <message>
      <source>Scenario's Report</source>
      <translation>Relatório do cenário</translation>
    </message>
    <message>
      <source>Comparison's Report</source>
      <translation>Relatório comparativo</translation>
    </message>
    <message>
      <source>Run the Scenario</source>
      <translation>Executar cenário</translation>
    </message>
    <message>
      <source>Compare</source>
      <translation>Comparar</translation>
    </message>
    <message>
      <source>Set every scenario that is up to date beside the baseline</source>
      <translation>Comparar todos os cenários atualizados com a previsão de referência</translation>
    </message>
    <message>
      <source>Not run</source>
      <translation>Não executado</translation>
    </message>
    <message>
      <source>Out of date</source>
      <translation>Desatualizado</translation>
    </message>
    <message>
      <source>A scenario is the baseline with something changed. Choose a run to see its map.</source>
      <translation>Um cenário é a previsão de referência com alguma mudança. Escolha uma execução para ver o seu mapa.</translation>
    </message>
    <message>
      <source>Scenario {}</source>
      <translation>Cenário {}</translation>
    </message>
    <message>
      <source>Running {}…</source>
      <translation>Executando {}…</translation>
    </message>
    <message>
      <source>This project's study is damaged or from a later version. Any change here starts a new one.</source>
      <translation>O estudo deste projeto está danificado ou é de uma versão mais recente. Qualquer alteração aqui inicia um novo estudo.</translation>
    </message>
    <message>
      <source>The study's files cannot be written ({}). Save the project in a folder that you can write to.</source>
      <translation>Não é possível gravar os arquivos do estudo ({}). Salve o projeto em uma pasta com permissão de escrita.</translation>
    </message>
    <message>
      <source>The tool stopped without saying why. Try it from the toolbox.</source>
      <translation>A ferramenta parou sem indicar o motivo. Tente executá-la pela caixa de ferramentas.</translation>
    </message>
    <message>
      <source>The scenarios in the brief</source>
      <translation>Cenários incluídos no resumo</translation>
    </message>
    <message>
      <source>Draw the maps on the project's base map</source>
      <translation>Desenhar os mapas sobre o mapa base do projeto</translation>
    </message>
    <message>
      <source>Open as a Layout</source>
      <translation>Abrir como layout</translation>
    </message>
    <message>
      <source>Add a print layout to the project, to edit</source>
      <translation>Adicionar ao projeto um layout de impressão, para editar</translation>
    </message>
    <message>
      <source>Export a PDF…</source>
      <translation>Exportar PDF…</translation>
    </message>
    <message>
      <source>Export an Animation…</source>
      <translation>Exportar animação…</translation>
    </message>
    <message>
      <source>The brief</source>
      <translation>Resumo</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Título</translation>
    </message>
    <message>
      <source>Growth year by year</source>
      <translation>Crescimento ano a ano</translation>
    </message>
    <message>
      <source>The animation shows one possible future, framed as the map is now.</source>
      <translation>A animação mostra um futuro possível, com o enquadramento atual do mapa.</translation>
    </message>
    <message>
      <source>A few pages for a council: the findings, each ticked scenario, tables, and how far to trust them.</source>
      <translation>Algumas páginas para a câmara municipal: as conclusões, cada cenário marcado, tabelas e até que ponto confiar nos resultados.</translation>
    </message>
    <message>
      <source>There is nothing to share until a forecast has run.</source>
      <translation>Só haverá o que divulgar depois de executar uma previsão.</translation>
    </message>
    <message>
      <source>Scenarios that are out of date or have not been run are left out.</source>
      <translation>Os cenários desatualizados ou não executados ficam de fora.</translation>
    </message>
    <message>
      <source>The layout is under Project &gt; Layouts.</source>
      <translation>O layout está em Projeto &gt; Layouts.</translation>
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
      <translation>O PDF está em {}.</translation>
    </message>
    <message>
      <source>Exporting the PDF…</source>
      <translation>Exportando o PDF…</translation>
    </message>
    <message>
      <source>{} has no year-built map with growth in it. Run it again, with an amount above 0.</source>
      <translation>“{}” não tem um mapa de ano de urbanização com crescimento. Execute de novo, com uma quantidade acima de 0.</translation>
    </message>
    <message>
      <source>{name}: one possible future, and not a prediction. The new building expected in all is {area}.</source>
      <translation>{name}: um futuro possível, e não uma previsão. A expansão urbana total esperada é de {area}.</translation>
    </message>
    <message>
      <source>The report is no longer there. Run this step again.</source>
      <translation>O relatório já não existe. Execute esta etapa de novo.</translation>
    </message>
    <message>
      <source>No browser could be started. The report is {}.</source>
      <translation>Não foi possível iniciar um navegador. O relatório está em {}.</translation>
    </message>
    <message>
      <source>Choose one of the layer's fields (Alt+Down)</source>
      <translation>Escolha um dos campos da camada (Alt+Seta para baixo)</translation>
    </message>
    <message>
      <source>Choose a field, or type its name</source>
      <translation>Escolha um campo ou digite o seu nome</translation>
    </message>
    <message>
      <source>{} has no vector layer with fields</source>
      <translation>{} não tem nenhuma camada vetorial com campos</translation>
    </message>
    <message>
      <source>Selected features only</source>
      <translation>Apenas feições selecionadas</translation>
    </message>
    <message>
      <source>Of each vector layer that has a selection, use only that.</source>
      <translation>Em cada camada vetorial que tenha uma seleção, usar apenas essa seleção.</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Parâmetros</translation>
    </message>
    <message>
      <source>Outputs</source>
      <translation>Saídas</translation>
    </message>
    <message>
      <source>Advanced parameters</source>
      <translation>Parâmetros avançados</translation>
    </message>
    <message>
      <source>Further outputs</source>
      <translation>Outras saídas</translation>
    </message>
    <message>
      <source>{label} ({name}) is missing. {help}</source>
      <translation>Falta indicar {label} ({name}). {help}</translation>
    </message>
    <message>
      <source>Selected features only (SELECTED_ONLY) has no effect: no input layer has a selection, so all features are used. Select some, or turn it off.</source>
      <translation>A opção Apenas feições selecionadas (SELECTED_ONLY) não tem efeito: nenhuma camada de entrada tem seleção, por isso todas as feições são usadas. Selecione algumas ou desative a opção.</translation>
    </message>
    <message>
      <source>{tool} has no parameter {name}, so it is ignored. Check its spelling.</source>
      <translation>{tool} não tem o parâmetro {name}, que por isso é ignorado. Verifique a grafia.</translation>
    </message>
    <message>
      <source>The outputs could not be written ({}). Free some space or choose another folder.</source>
      <translation>Não foi possível gravar as saídas ({}). Libere espaço ou escolha outra pasta.</translation>
    </message>
    <message>
      <source>Your own models were left out. {cause}</source>
      <translation>Os seus próprios modelos ficaram de fora. {cause}</translation>
    </message>
    <message>
      <source>Reading took over {} s</source>
      <translation>A leitura levou mais de {} s</translation>
    </message>
    <message>
      <source>The model in {file} was left out. {cause}. Correct or remove it.</source>
      <translation>O modelo em {file} ficou de fora. {cause}. Corrija-o ou remova-o.</translation>
    </message>
    <message>
      <source>Python stopped while reading it</source>
      <translation>O Python parou durante a leitura</translation>
    </message>
    <message>
      <source>CSV files (*.csv)</source>
      <translation>Arquivos CSV (*.csv)</translation>
    </message>
    <message>
      <source>HTML files (*.html)</source>
      <translation>Arquivos HTML (*.html)</translation>
    </message>
    <message>
      <source>Model files (*.json)</source>
      <translation>Arquivos de modelo (*.json)</translation>
    </message>
    <message>
      <source>Python could not be started from {path} ({cause}). {remedy}</source>
      <translation>Não foi possível iniciar o Python a partir de {path} ({cause}). {remedy}</translation>
    </message>
    <message>
      <source>The system stopped the run, probably for lack of memory. Use a larger Cell size or fewer Workers.</source>
      <translation>O sistema interrompeu a execução, provavelmente por falta de memória. Aumente o Tamanho da célula ou reduza os Processos paralelos.</translation>
    </message>
    <message>
      <source>The run ended unexpectedly (code {code}). Earlier outputs are unchanged. The Python packages may be at fault. {remedy}</source>
      <translation>A execução terminou de forma inesperada (código {code}). As saídas anteriores não foram alteradas. O problema pode estar nos pacotes Python. {remedy}</translation>
    </message>
    <message>
      <source>Repair the Python that URBAN_GROWTH_PYTHON names, or unset that variable.</source>
      <translation>Repare o Python indicado em URBAN_GROWTH_PYTHON ou remova essa variável.</translation>
    </message>
    <message>
      <source>Choose Plugins &gt; Urban Growth &gt; Install Python Packages, or run: qgis_process run urbangrowth:install_packages</source>
      <translation>Escolha Complementos &gt; Urban Growth &gt; Instalar pacotes Python, ou execute: qgis_process run urbangrowth:install_packages</translation>
    </message>
    <message>
      <source>Urban Growth needs Python packages that {python} lacks: {names}. {remedy}</source>
      <translation>O Urban Growth precisa de pacotes Python que {python} não tem: {names}. {remedy}</translation>
    </message>
    <message>
      <source>Checking the packages, and compiling for this computer…</source>
      <translation>Verificando os pacotes e compilando para este computador…</translation>
    </message>
    <message>
      <source>Checking…</source>
      <translation>Verificando…</translation>
    </message>
    <message>
      <source>a working Python ({})</source>
      <translation>um Python que funcione ({})</translation>
    </message>
    <message>
      <source>Nothing was installed, as the packages have no wheels for this system ({}). Install them with the system's own package manager, or set URBAN_GROWTH_PYTHON to a Python that has them.</source>
      <translation>Nada foi instalado, pois os pacotes não têm wheels para este sistema ({}). Instale-os com o gerenciador de pacotes do sistema ou indique em URBAN_GROWTH_PYTHON um Python que os tenha.</translation>
    </message>
    <message>
      <source>Nothing was installed, as the disk that holds {} has less than 1.2 GB free. Free some space.</source>
      <translation>Nada foi instalado, pois o disco que contém {} tem menos de 1,2 GB livres. Libere espaço.</translation>
    </message>
    <message>
      <source>Fetching the installer, uv…</source>
      <translation>Obtendo o instalador, uv…</translation>
    </message>
    <message>
      <source>Check that {folder} holds every wheel that {pins} lists, for this system.</source>
      <translation>Verifique se {folder} contém todos os wheels listados em {pins}, para este sistema.</translation>
    </message>
    <message>
      <source>Check the network, and the proxy under Settings &gt; Options &gt; Network. Without a network, bring a folder of the wheels that {pins} lists.</source>
      <translation>Verifique a rede e o proxy em Configurações &gt; Opções &gt; Rede. Sem rede, use uma pasta com os wheels listados em {pins}.</translation>
    </message>
    <message>
      <source>Nothing was installed. {advice} The cause was: {cause}</source>
      <translation>Nada foi instalado. {advice} A causa foi: {cause}</translation>
    </message>
    <message>
      <source>The new environment lacks {}.</source>
      <translation>O novo ambiente não tem {}.</translation>
    </message>
    <message>
      <source>Fetching Python {}…</source>
      <translation>Obtendo o Python {}…</translation>
    </message>
    <message>
      <source>A standalone Python could not be had: {}</source>
      <translation>Não foi possível obter um Python independente: {}</translation>
    </message>
    <message>
      <source>QGIS's Python failed: {}</source>
      <translation>O Python do QGIS falhou: {}</translation>
    </message>
    <message>
      <source>Downloading and unpacking…</source>
      <translation>Baixando e descompactando…</translation>
    </message>
    <message>
      <source>Nothing was installed, as there is no folder of wheels at “{}”. Choose the folder that holds them.</source>
      <translation>Nada foi instalado, pois não há uma pasta de wheels em “{}”. Escolha a pasta que os contém.</translation>
    </message>
    <message>
      <source>Nothing was installed, as this copy of the plugin knows no package index and there is no pip to ask. Install the plugin from the ZIP that `make plugin` builds, or set PIP_INDEX_URL.</source>
      <translation>Nada foi instalado, pois esta cópia do complemento não conhece nenhum índice de pacotes e não há pip para consultar. Instale o complemento a partir do ZIP gerado por `make plugin` ou defina PIP_INDEX_URL.</translation>
    </message>
    <message>
      <source>The wheel of uv {} for this system was not found.</source>
      <translation>Não foi encontrado o wheel do uv {} para este sistema.</translation>
    </message>
    <message>
      <source>The wheel of uv is damaged, or is not the one that was tested.</source>
      <translation>O wheel do uv está danificado ou não é o que foi testado.</translation>
    </message>
    <message>
      <source>Workflows</source>
      <translation>Fluxos de trabalho</translation>
    </message>
    <message>
      <source>Set up</source>
      <translation>Instalação</translation>
    </message>
    <message>
      <source>{} is unavailable in QGIS. Repair its data source.</source>
      <translation>{} está indisponível no QGIS. Repare a sua fonte de dados.</translation>
    </message>
    <message>
      <source>{} is neither a raster nor a layer of shapes. Choose one that is.</source>
      <translation>{} não é um raster nem uma camada com geometrias. Escolha uma camada de um desses tipos.</translation>
    </message>
    <message>
      <source>{} is a table without shapes, which can only be read as a whole, saved file. Export it as CSV, or run Create Points Layer from Table on it.</source>
      <translation>{} é uma tabela sem geometrias, que só pode ser lida como um arquivo inteiro e já salvo. Exporte-a como CSV ou aplique-lhe a ferramenta Criar camada de pontos a partir de tabela.</translation>
    </message>
    <message>
      <source>A tested set of packages is downloaded from the Python Package Index, or the index that pip is set up for: {size} MB, which take about 1 GB. On macOS, and where QGIS's own Python cannot run them, a standalone Python of some 30 MB comes too. All goes into {folder}, which only this plugin uses. QGIS's own packages are not changed. To undo it, delete the environment there.</source>
      <translation>Um conjunto testado de pacotes é baixado do Python Package Index, ou do índice configurado no pip: são {size} MB, que ocupam cerca de 1 GB. No macOS, e quando o Python do QGIS não consegue executá-los, vem também um Python independente de cerca de 30 MB. Tudo fica em {folder}, que só este complemento usa. Os pacotes do próprio QGIS não são alterados. Para desfazer a instalação, apague o ambiente que está nessa pasta.</translation>
    </message>
    <message>
      <source>Install Python packages</source>
      <translation>Instalar pacotes Python</translation>
    </message>
    <message>
      <source>dependencies</source>
      <translation>dependências</translation>
    </message>
    <message>
      <source>missing</source>
      <translation>em falta</translation>
    </message>
    <message>
      <source>Only say what is lacking</source>
      <translation>Apenas dizer o que falta</translation>
    </message>
    <message>
      <source>Folder of wheels, to install without a network</source>
      <translation>Pasta de wheels, para instalar sem rede</translation>
    </message>
    <message>
      <source>Packages that were lacking</source>
      <translation>Pacotes que faltavam</translation>
    </message>
    <message>
      <source>Packages that were installed</source>
      <translation>Pacotes que foram instalados</translation>
    </message>
    <message>
      <source>The plugin's folder of packages</source>
      <translation>Pasta de pacotes do complemento</translation>
    </message>
    <message>
      <source>Nothing is lacking.</source>
      <translation>Não falta nada.</translation>
    </message>
    <message>
      <source>Lacking: {}.</source>
      <translation>Em falta: {}.</translation>
    </message>
    <message>
      <source>The packages are already being installed. Wait until that has finished.</source>
      <translation>A instalação dos pacotes já está em andamento. Aguarde até que termine.</translation>
    </message>
    <message>
      <source>Nothing was installed, as {} cannot be written. Make it writable, or use another QGIS profile.</source>
      <translation>Nada foi instalado, pois não é possível gravar em {}. Dê permissão de escrita ou use outro perfil do QGIS.</translation>
    </message>
    <message>
      <source>{} is copied through QGIS: {:,} x {:,} cells.</source>
      <translation>Copiando {} por meio do QGIS: {:,} x {:,} células.</translation>
    </message>
    <message>
      <source>{} could not be copied. Export it as GeoTIFF, and use that.</source>
      <translation>Não foi possível copiar {}. Exporte a camada como GeoTIFF e use esse arquivo.</translation>
    </message>
    <message>
      <source>{} is a picture from a map service, with no cell values. Download the data as GeoTIFF.</source>
      <translation>{} é uma imagem de um serviço de mapas, sem valores nas células. Baixe os dados como GeoTIFF.</translation>
    </message>
    <message>
      <source>the layer {} has unsaved edits</source>
      <translation>a camada {} tem edições não salvas</translation>
    </message>
    <message>
      <source>Save the edits to another file or discard them</source>
      <translation>Salve as edições em outro arquivo ou descarte-as</translation>
    </message>
    <message>
      <source>If it is right as it is, add {layer} to Confirmed layers (CONFIRMED).</source>
      <translation>Se a camada estiver correta assim, adicione {layer} a Camadas confirmadas (CONFIRMED).</translation>
    </message>
    <message>
      <source>The same goes for {layers}.</source>
      <translation>O mesmo vale para {layers}.</translation>
    </message>
    <message>
      <source>{some} and {count:,} more</source>
      <translation>{some} e mais {count:,}</translation>
    </message>
    <message>
      <source>set {option} or end the path in |band=2</source>
      <translation>defina {option} ou termine o caminho com |band=2</translation>
    </message>
    <message>
      <source>end the path in |band=2, or in QGIS show that band alone</source>
      <translation>termine o caminho com |band=2 ou, no QGIS, mostre apenas essa banda</translation>
    </message>
    <message>
      <source>no data at all</source>
      <translation>apenas células sem dados</translation>
    </message>
    <message>
      <source>values from {low:.6g} to {high:.6g}</source>
      <translation>valores de {low:.6g} a {high:.6g}</translation>
    </message>
    <message>
      <source>{value:.6g} ({count:,} cells)</source>
      <translation>{value:.6g} ({count:,} células)</translation>
    </message>
    <message>
      <source>only the value {value}</source>
      <translation>apenas o valor {value}</translation>
    </message>
    <message>
      <source>the values {values}</source>
      <translation>os valores {values}</translation>
    </message>
    <message>
      <source>It looks like a colour picture: to choose classes by colour, give values like #dc1414.</source>
      <translation>Parece uma imagem colorida: para escolher as classes pela cor, indique valores como #dc1414.</translation>
    </message>
    <message>
      <source>{name} ({count:,} cells)</source>
      <translation>{name} ({count:,} células)</translation>
    </message>
    <message>
      <source>only the class {name}</source>
      <translation>apenas a classe {name}</translation>
    </message>
    <message>
      <source>the classes {names}</source>
      <translation>as classes {names}</translation>
    </message>
    <message>
      <source>They are left out at every date.</source>
      <translation>Essas células ficam de fora em todas as datas.</translation>
    </message>
    <message>
      <source>They are left out.</source>
      <translation>Essas células ficam de fora.</translation>
    </message>
    <message>
      <source>They take its median value.</source>
      <translation>Essas células recebem a mediana da camada.</translation>
    </message>
    <message>
      <source>excluded</source>
      <translation>excluída</translation>
    </message>
    <message>
      <source>To settle that, give the dates in Years (YEARS) or Start year (START_YEAR).</source>
      <translation>Para resolver isso, indique as datas em Anos (YEARS) ou Ano inicial (START_YEAR).</translation>
    </message>
    <message>
      <source>To settle that, give the dates in Years (YEARS).</source>
      <translation>Para resolver isso, indique as datas em Anos (YEARS).</translation>
    </message>
    <message>
      <source>To settle that, give the date in Start year (START_YEAR).</source>
      <translation>Para resolver isso, indique a data em Ano inicial (START_YEAR).</translation>
    </message>
    <message>
      <source>No cells of {layer} match Urban values ({rule}): in the study area it holds {held}.</source>
      <translation>{layer} não tem células que correspondam a Valores urbanos ({rule}): na área de estudo, contém {held}.</translation>
    </message>
    <message>
      <source>No cells of {layer} are urban: in the study area it holds {held}.</source>
      <translation>{layer} não tem células urbanas: na área de estudo, contém {held}.</translation>
    </message>
    <message>
      <source>taken as urban</source>
      <translation>considerada urbana</translation>
    </message>
    <message>
      <source>No cells of the study area are urban in {layer}.</source>
      <translation>{layer} não tem células urbanas na área de estudo.</translation>
    </message>
    <message>
      <source>Check Demand unit (DEMAND_UNIT), and the table's row and column.</source>
      <translation>Verifique a Unidade da demanda (DEMAND_UNIT) e a linha e a coluna da tabela.</translation>
    </message>
    <message>
      <source>Check its unit.</source>
      <translation>Verifique a unidade.</translation>
    </message>
    <message>
      <source> in some zones</source>
      <translation> em algumas zonas</translation>
    </message>
    <message>
      <source>: only {km2} is open</source>
      <translation>: a área livre é de apenas {km2}</translation>
    </message>
    <message>
      <source>It holds {held}. Say which forbid growth in Excluded values (EXCLUDED_VALUES).</source>
      <translation>A camada contém {held}. Indique quais impedem o crescimento em Valores excluídos (EXCLUDED_VALUES).</translation>
    </message>
    <message>
      <source>Excluded land ({layers})</source>
      <translation>Área excluída ({layers})</translation>
    </message>
    <message>
      <source>, with {share:.0%} of its past growth</source>
      <translation>, com {share:.0%} do seu crescimento passado</translation>
    </message>
    <message>
      <source>Check which of its values forbid growth in Excluded values (EXCLUDED_VALUES). A distance belongs in a forecast's DRIVERS.</source>
      <translation>Verifique quais valores da camada impedem o crescimento em Valores excluídos (EXCLUDED_VALUES). Uma distância deve entrar na previsão como DRIVERS.</translation>
    </message>
    <message>
      <source>If 1 marks where building is allowed, as in PLUS and FLUS, set Excluded values (EXCLUDED_VALUES) to 0.</source>
      <translation>Se 1 marca onde é permitido construir, como no PLUS e no FLUS, defina Valores excluídos (EXCLUDED_VALUES) como 0.</translation>
    </message>
    <message>
      <source>If only some of its features forbid growth, choose them with Excluded values (EXCLUDED_VALUES) and Excluded class field. If it marks where building is allowed, give it as Study area.</source>
      <translation>Se só algumas feições impedem o crescimento, escolha-as com Valores excluídos (EXCLUDED_VALUES) e Campo da classe excluída. Se a camada marca onde é permitido construir, use-a como Área de estudo.</translation>
    </message>
    <message>
      <source>hardly slows growth</source>
      <translation>quase não reduz o crescimento</translation>
    </message>
    <message>
      <source>may not be what is meant</source>
      <translation>pode não ter o efeito pretendido</translation>
    </message>
    <message>
      <source>slope</source>
      <translation>declividade</translation>
    </message>
    <message>
      <source>degrees</source>
      <translation>graus</translation>
    </message>
    <message>
      <source>percent</source>
      <translation>percentagem</translation>
    </message>
    <message>
      <source>slopes that were scaled from 0 to 1</source>
      <translation>declividade convertida para a escala de 0 a 1</translation>
    </message>
    <message>
      <source>elevation</source>
      <translation>altitude</translation>
    </message>
    <message>
      <source>a mask</source>
      <translation>uma máscara</translation>
    </message>
    <message>
      <source>a map of classes</source>
      <translation>um mapa de classes</translation>
    </message>
    <message>
      <source>a distance</source>
      <translation>uma distância</translation>
    </message>
    <message>
      <source>a count of people or buildings</source>
      <translation>uma contagem de pessoas ou de edifícios</translation>
    </message>
    <message>
      <source>no data</source>
      <translation>apenas células sem dados</translation>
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
      <translation>apenas os valores {values}</translation>
    </message>
    <message>
      <source>Nothing is built where the slope is unknown.</source>
      <translation>Nada é construído onde a declividade é desconhecida.</translation>
    </message>
    <message>
      <source>They are taken to be open land.</source>
      <translation>Essas células são consideradas área livre.</translation>
    </message>
    <message>
      <source>They are open in {other}, and are left out.</source>
      <translation>Essas células estão livres em {other} e ficam de fora.</translation>
    </message>
    <message>
      <source>off the map or wholly urban</source>
      <translation>fora do mapa ou totalmente urbanizadas</translation>
    </message>
    <message>
      <source>off the map</source>
      <translation>fora do mapa</translation>
    </message>
    <message>
      <source>These zones have no data, being {cause}, so their figures are left empty: {zones}.</source>
      <translation>Estas zonas não têm dados, por estarem {cause}, e os seus números ficam em branco: {zones}.</translation>
    </message>
    <message>
      <source>These zones lie partly off the map or on cells without data, so their figures are for the mapped part only: {zones}.</source>
      <translation>Estas zonas ficam em parte fora do mapa ou sobre células sem dados, por isso os seus números valem só para a parte mapeada: {zones}.</translation>
    </message>
    <message>
      <source>Their growth is listed under No data.</source>
      <translation>O crescimento nessas células aparece em “No data” (sem dados).</translation>
    </message>
    <message>
      <source>They count as not exposed.</source>
      <translation>Essas células contam como fora de risco.</translation>
    </message>
    <message>
      <source>No walker starts there.</source>
      <translation>Nenhuma partícula parte dali.</translation>
    </message>
    <message>
      <source>The committed land exceeds {amount} by {km2}. It is all built, which leaves nothing for other land there. State a larger amount, or check Committed land (COMMITTED).</source>
      <translation>A área licenciada excede {amount} em {km2}. Ela é toda urbanizada, e não sobra nada para as outras áreas ali. Indique uma quantidade maior ou verifique a Área licenciada (COMMITTED).</translation>
    </message>
    <message>
      <source>the amount of growth</source>
      <translation>a quantidade de crescimento</translation>
    </message>
    <message>
      <source>the amount of growth in some zones</source>
      <translation>a quantidade de crescimento de algumas zonas</translation>
    </message>
    <message>
      <source>{layer} gives the land on it only {times:.1f} times the odds, so it draws little or no growth. If you expect more, state Pull of new roads (ROAD_PULL).</source>
      <translation>{layer} multiplica as chances dos terrenos por onde passa por apenas {times:.1f}, por isso atrai pouco ou nenhum crescimento. Se espera mais, indique a Atração das novas vias (ROAD_PULL).</translation>
    </message>
    <message>
      <source>the land outside the zones</source>
      <translation>área fora das zonas</translation>
    </message>
    <message>
      <source>{zone} ({people:,.0f})</source>
      <translation>{zone} ({people:,.0f})</translation>
    </message>
    <message>
      <source>Exclude less land, or raise Infill share (INFILL_SHARE).</source>
      <translation>Exclua menos área ou aumente a Proporção de densificação (INFILL_SHARE).</translation>
    </message>
    <message>
      <source>Allow higher densities or more land, or raise Infill share (INFILL_SHARE).</source>
      <translation>Permita densidades maiores ou mais área, ou aumente a Proporção de densificação (INFILL_SHARE).</translation>
    </message>
    <message>
      <source>, in {zones}</source>
      <translation>, nestes locais: {zones}</translation>
    </message>
    <message>
      <source>{km2} of the committed land has no density, so nobody lives there.</source>
      <translation>Não há densidade definida em {km2} da área licenciada, por isso ninguém vive ali.</translation>
    </message>
    <message>
      <source>{km2} of the committed land lies on excluded land. It is built all the same, as it has permission. If it should not be, take it out of Committed land (COMMITTED).</source>
      <translation>A área licenciada sobrepõe-se à área excluída em {km2}. Essa parte é urbanizada mesmo assim, pois tem licença. Se não deve ser, retire-a de Área licenciada (COMMITTED).</translation>
    </message>
    <message>
      <source>{km2} of {layer} is due only after {end}, so it is treated like any other land. To count it, choose a later end year.</source>
      <translation>{layer} tem {km2} com prazo posterior a {end}, por isso essa parte é tratada como qualquer outra área. Para que conte, escolha um ano final mais distante.</translation>
    </message>
    <message>
      <source>urban growth is {km2} short</source>
      <translation>o crescimento urbano fica {km2} abaixo do pedido</translation>
    </message>
    <message>
      <source>{what} in {year}</source>
      <translation>{what} em {year}</translation>
    </message>
    <message>
      <source>others</source>
      <translation>outros</translation>
    </message>
    <message>
      <source>{origin} to {target} is {km2} short</source>
      <translation>a mudança de {origin} para {target} fica {km2} abaixo do pedido</translation>
    </message>
    <message>
      <source>{name} is {km2} over its total</source>
      <translation>{name} fica {km2} acima do seu total</translation>
    </message>
    <message>
      <source>{name} is {km2} under its total</source>
      <translation>{name} fica {km2} abaixo do seu total</translation>
    </message>
    <message>
      <source>Rates of land-cover change come from the rest.</source>
      <translation>As taxas de mudança da cobertura do solo vêm do resto da área.</translation>
    </message>
    <message>
      <source>They are not scored.</source>
      <translation>Essas células não entram na avaliação.</translation>
    </message>
    <message>
      <source>They count as the least likely.</source>
      <translation>Essas células contam como as menos prováveis.</translation>
    </message>
    <message>
      <source>{layer} holds {member}, whose name has another year. Where a date is needed, {year} is used.</source>
      <translation>{layer} contém {member}, cujo nome tem outro ano. Quando é preciso uma data, usa-se {year}.</translation>
    </message>
    <message>
      <source>{layer} has no georeference. It is taken to lie on {twin}, of equal size.</source>
      <translation>{layer} não tem georreferenciamento. Supõe-se que coincida com {twin}, de igual tamanho.</translation>
    </message>
    <message>
      <source>{layer} has no CRS. It fits the other layers in {crs}, so that is used.</source>
      <translation>{layer} não tem SRC. Coincide com as outras camadas em {crs}, por isso usa-se esse SRC.</translation>
    </message>
    <message>
      <source>{layer} has {bands} bands, and band 1 is used.</source>
      <translation>{layer} tem {bands} bandas, e é usada a banda 1.</translation>
    </message>
    <message>
      <source>For another, {way}.</source>
      <translation>Para usar outra, {way}.</translation>
    </message>
    <message>
      <source>{layer} holds percentages, and {flags} in {cells:,} cells. Such values are flags for clouds or gaps, so they are read as no data.</source>
      <translation>{layer} contém percentagens, e também {flags} em {cells:,} células. Valores assim assinalam nuvens ou lacunas, por isso são lidos como ausência de dados.</translation>
    </message>
    <message>
      <source>Set them as the layer's no-data values to confirm that, or add them to {option} if they are real.</source>
      <translation>Para confirmar, defina-os como valores “sem dados” da camada ou, se forem reais, adicione-os a {option}.</translation>
    </message>
    <message>
      <source>{layer} holds {value:.0f} in {cells:,} cells. That looks like a fill value, so it is read as no data.</source>
      <translation>{layer} contém {value:.0f} em {cells:,} células. Parece um valor de preenchimento, por isso é lido como ausência de dados.</translation>
    </message>
    <message>
      <source>Set it as the layer's no-data value to confirm that, or recode it if it is real.</source>
      <translation>Para confirmar, defina-o como valor “sem dados” da camada ou, se for real, recodifique-o.</translation>
    </message>
    <message>
      <source>{layer} covers only part of the study area: it has no data for {cells:,} cells ({km2}, or {share:.1%}). {so}</source>
      <translation>{layer} cobre apenas parte da área de estudo: não tem dados em {cells:,} células ({km2}, ou {share:.1%}). {so}</translation>
    </message>
    <message>
      <source>{count:,} polygons of {layer} reach beyond the study area, and {people:,.0f} of their people are taken to live outside it.</source>
      <translation>{count:,} polígonos de {layer} ultrapassam a área de estudo, e supõe-se que {people:,.0f} dos seus habitantes vivam fora dela.</translation>
    </message>
    <message>
      <source>If all of them live in the study area, clip the polygons to it.</source>
      <translation>Se todos vivem na área de estudo, recorte os polígonos por ela.</translation>
    </message>
    <message>
      <source>{layer} says nothing of {km2} of the urban land, or {share:.0%}, so nobody is taken to live there.</source>
      <translation>{layer} não tem informação sobre {km2} da área urbana, ou {share:.0%}, por isso supõe-se que ninguém viva ali.</translation>
    </message>
    <message>
      <source>Give a layer that covers the town, or a smaller Study area (AREA).</source>
      <translation>Use uma camada que cubra a cidade, ou uma Área de estudo (AREA) menor.</translation>
    </message>
    <message>
      <source>The polygons of {layer} overlap on {km2}, so people may be counted twice.</source>
      <translation>Os polígonos de {layer} sobrepõem-se em {km2}, por isso pode haver pessoas contadas duas vezes.</translation>
    </message>
    <message>
      <source>Keep one level of districts.</source>
      <translation>Mantenha um só nível de distritos.</translation>
    </message>
    <message>
      <source>{layer} has {value} all around its classes, in {cells:,} cells ({km2}), as if it was clipped. That is read as open land, which can be built on.</source>
      <translation>{layer} tem {value} em toda a volta das suas classes, em {cells:,} células ({km2}), como se fosse um recorte. Esse valor é lido como área livre, onde se pode construir.</translation>
    </message>
    <message>
      <source>Set No-data in urban rasters (URBAN_NODATA) to outside if it is outside the study area, or to open if it is land.</source>
      <translation>Em Sem dados nos rasters urbanos (URBAN_NODATA), escolha outside (Fora da área de estudo) se essa parte não pertence à área de estudo, ou open (Área livre) se for terreno.</translation>
    </message>
    <message>
      <source>The features of {layer} that have no year ({count:,}) count as always built. They cover {km2}, which is {share:.0%} of its land.</source>
      <translation>{layer} tem feições sem ano ({count:,}), que contam como urbanizadas desde sempre. Elas cobrem {km2}, ou {share:.0%} da área da camada.</translation>
    </message>
    <message>
      <source>If they are vacant, set Urban class field (URBAN_FIELD) to {field}, and Urban values (URBAN_VALUES) to &gt;0.</source>
      <translation>Se são terrenos vazios, defina Campo da classe urbana (URBAN_FIELD) como {field} e Valores urbanos (URBAN_VALUES) como &gt;0.</translation>
    </message>
    <message>
      <source>{layer} looks like a map of all land, in several classes, and all of it is {effect}: {km2}.</source>
      <translation>{layer} parece um mapa de todo o território, com várias classes, e toda essa área é {effect}: {km2}.</translation>
    </message>
    <message>
      <source>If only some classes are, set {field} and {values}; the value * confirms all.</source>
      <translation>Se isso vale só para algumas classes, defina {field} e {values}; o valor * confirma todas.</translation>
    </message>
    <message>
      <source>Likely fields: {likely}.</source>
      <translation>Campos prováveis: {likely}.</translation>
    </message>
    <message>
      <source>{lost:,} of the {count:,} shapes of {layer} are damaged, with too few points to draw them, and are left out. The others are used.</source>
      <translation>{layer} tem geometrias danificadas ({lost:,} de {count:,}), sem pontos suficientes para o desenho, que ficam de fora. As outras são usadas.</translation>
    </message>
    <message>
      <source>{count:,} shapes of {layer} have an open ring or a damaged part. What is sound in them is used.</source>
      <translation>{layer} tem geometrias ({count:,}) com um anel aberto ou uma parte danificada. Usa-se o que nelas está em bom estado.</translation>
    </message>
    <message>
      <source>{layer} has no effect: it applies from {year}, after the end year.</source>
      <translation>{layer} não tem efeito: vale a partir de {year}, depois do ano final.</translation>
    </message>
    <message>
      <source>{layer} adds no road by {end} that the baseline lacks.</source>
      <translation>{layer} não acrescenta, até {end}, nenhuma via que a previsão de referência já não tenha.</translation>
    </message>
    <message>
      <source>Check it and its years.</source>
      <translation>Verifique a camada e os seus anos.</translation>
    </message>
    <message>
      <source>{layer} has no effect: it covers no open cell of the study area.</source>
      <translation>{layer} não tem efeito: não cobre nenhuma célula livre da área de estudo.</translation>
    </message>
    <message>
      <source>Check that it lies on land that is not yet urban, and is no smaller than a cell.</source>
      <translation>Verifique se fica em área ainda não urbana e se tem pelo menos o tamanho de uma célula.</translation>
    </message>
    <message>
      <source>{layer} has no effect, as it sets no open land apart where growth is still to be placed.</source>
      <translation>{layer} não tem efeito, pois não diferencia nenhuma área livre onde ainda haja crescimento a distribuir.</translation>
    </message>
    <message>
      <source>Check that its strength is not 1, that its zone has demand, and that its land is not already excluded, committed or sure to be built.</source>
      <translation>Verifique se a força é diferente de 1, se a zona tem demanda e se a área ainda não está excluída, licenciada ou com urbanização garantida.</translation>
    </message>
    <message>
      <source>{layer} ({year}) differs from {earlier} ({earlier_year}) on {km2}, and agrees little better than by chance.</source>
      <translation>{layer} ({year}) e {earlier} ({earlier_year}) diferem em {km2}, e coincidem pouco mais do que coincidiriam por acaso.</translation>
    </message>
    <message>
      <source>If their codes differ, match them in Classes (CLASSES).</source>
      <translation>Se os códigos são diferentes, faça a correspondência em Classes (CLASSES).</translation>
    </message>
    <message>
      <source>Only one of {earlier} and {layer} has {classes}, on {km2}. That is taken as real change.</source>
      <translation>Entre {earlier} e {layer}, só um contém {classes}, em {km2}. Isso é considerado uma mudança real.</translation>
    </message>
    <message>
      <source>{layer} has the very same {km2} as {earlier}.</source>
      <translation>{layer} e {earlier} coincidem por completo, em toda a área de {km2}.</translation>
    </message>
    <message>
      <source>Check the layers.</source>
      <translation>Verifique as camadas.</translation>
    </message>
    <message>
      <source>Of the change up to {layer} ({year}), {km2} or {share:.0%} is undone on the next map. That is likely noise, and the rates of change include such noise.</source>
      <translation>Da mudança observada até {layer} ({year}), uma parte de {km2}, ou {share:.0%}, é desfeita no mapa seguinte. Provavelmente são erros dos mapas, e as taxas de mudança incluem esses erros.</translation>
    </message>
    <message>
      <source>Merging classes that are easily confused, in Classes (CLASSES), lessens it.</source>
      <translation>Juntar as classes que se confundem facilmente, em Classes (CLASSES), reduz o problema.</translation>
    </message>
    <message>
      <source>Too much land is frozen for the past rates to go on: {parts}.</source>
      <translation>Há área congelada em excesso para que as taxas do passado se mantenham: {parts}.</translation>
    </message>
    <message>
      <source>By past rates, {km2} or {share:.0%} of the land that was {name} on every map is lost, though such land has hardly changed before.</source>
      <translation>Pelas taxas do passado, há uma perda de {km2}, ou {share:.0%}, da área que era {name} em todos os mapas, embora áreas assim quase não tenham mudado antes.</translation>
    </message>
    <message>
      <source>If that change was passing, as a flood is, forbid all change from and to {name} in Transitions (TRANSITIONS), or choose an earlier map in Rates from (RATES_FROM).</source>
      <translation>Se essa mudança foi passageira, como uma inundação, proíba toda mudança de e para {name} em Transições (TRANSITIONS), ou escolha um mapa mais antigo em Taxas a partir de (RATES_FROM).</translation>
    </message>
    <message>
      <source>By its latest rates, {name} goes from {start_km2} to {km2}, though it went the other way before {year}.</source>
      <translation>Pelas taxas mais recentes, {name} passa de {start_km2} para {km2}, embora tenha seguido o sentido oposto antes de {year}.</translation>
    </message>
    <message>
      <source>{layer} asks for {km2} by {year}, where the trend since {since} would build {trend_km2}.</source>
      <translation>{layer} exige {km2} até {year}, enquanto a tendência desde {since} urbanizaria {trend_km2}.</translation>
    </message>
    <message>
      <source>The demand was not met: {km2} of {demand_km2} is short, as no more land could be reached or built on{where}.</source>
      <translation>A demanda não foi atendida: faltam {km2} de {demand_km2}, pois não havia mais área acessível ou edificável{where}.</translation>
    </message>
    <message>
      <source>Lower the demand, or exclude less.</source>
      <translation>Reduza a demanda ou exclua menos área.</translation>
    </message>
    <message>
      <source>The amounts were not all met: {parts}.</source>
      <translation>Nem todas as quantidades foram atingidas: {parts}.</translation>
    </message>
    <message>
      <source>Check the tables' units and totals, and what is frozen, excluded or forbidden.</source>
      <translation>Verifique as unidades e os totais das tabelas, e o que está congelado, excluído ou proibido.</translation>
    </message>
    <message>
      <source>The driver {layer} holds {held} on its {km2}, and looks like a map of classes. A driver is read as a quantity, in which 2 lies between 1 and 3.</source>
      <translation>O fator {layer} contém {held} na sua área de {km2} e parece um mapa de classes. Um fator é lido como uma quantidade, em que 2 fica entre 1 e 3.</translation>
    </message>
    <message>
      <source>If the classes have no order, give it as Land cover (LAND_COVER).</source>
      <translation>Se as classes não têm ordem, use a camada como Cobertura do solo (LAND_COVER).</translation>
    </message>
    <message>
      <source>The driver {layer} marks the same {km2} as the last urban map, so it shows the growth that is to be learned.</source>
      <translation>O fator {layer} marca a mesma área de {km2} que o último mapa urbano, por isso já revela o crescimento que o modelo deveria aprender.</translation>
    </message>
    <message>
      <source>Leave it out, or give its year in Driver years (DRIVER_YEARS).</source>
      <translation>Deixe-o de fora ou indique o seu ano em Anos dos fatores (DRIVER_YEARS).</translation>
    </message>
    <message>
      <source>{layer} is given as land cover, but on its {km2} it is a surface with {held}.</source>
      <translation>{layer} consta como cobertura do solo, mas na sua área de {km2} é uma superfície com {held}.</translation>
    </message>
    <message>
      <source>Give it as one of the Further drivers (DRIVERS).</source>
      <translation>Use a camada em Outros fatores (DRIVERS).</translation>
    </message>
    <message>
      <source>{layer} excludes nothing in the study area.</source>
      <translation>{layer} não exclui nada na área de estudo.</translation>
    </message>
    <message>
      <source>{layer} excludes nearly everything: of {open_km2} of open land, it leaves {km2} to build on.</source>
      <translation>{layer} exclui quase tudo: de {open_km2} de área livre, deixa {km2} para urbanizar.</translation>
    </message>
    <message>
      <source>{layer} forbids building on {km2} of the town's {town_km2}{growth}, and leaves {left_km2} of {open_km2} of open land.</source>
      <translation>{layer} proíbe construir em {km2} dos {town_km2} da cidade{growth}, e deixa {left_km2} de {open_km2} de área livre.</translation>
    </message>
    <message>
      <source>{layer} forbids building on {km2} of the {open_km2} of open land, and on {share:.0%} of that beside the town.</source>
      <translation>{layer} proíbe construir em {km2} dos {open_km2} de área livre, e em {share:.0%} da área livre junto à cidade.</translation>
    </message>
    <message>
      <source>{layer} is a smooth surface with {held}, and no mask. Read as resistance from 0 to 100, it forbids building on {km2} of the {open_km2} of open land.</source>
      <translation>{layer} é uma superfície contínua com {held}, e não uma máscara. Lida como resistência de 0 a 100, proíbe construir em {km2} dos {open_km2} de área livre.</translation>
    </message>
    <message>
      <source>A distance, a height or a slope belongs in a forecast's DRIVERS or terrain.</source>
      <translation>Uma distância, uma altitude ou uma declividade deve entrar na previsão como DRIVERS ou como relevo.</translation>
    </message>
    <message>
      <source>To exclude a part of it, give a limit such as &gt;=15 in Excluded values (EXCLUDED_VALUES).</source>
      <translation>Para excluir uma parte, indique um limite como &gt;=15 em Valores excluídos (EXCLUDED_VALUES).</translation>
    </message>
    <message>
      <source>{layer} holds {held}, which as resistance out of 100 {effect} on its {km2}.</source>
      <translation>{layer} contém {held}, o que, lido como resistência de 0 a 100, {effect} na sua área de {km2}.</translation>
    </message>
    <message>
      <source>If they are classes or shares, say which forbid growth in Excluded values (EXCLUDED_VALUES).</source>
      <translation>Se são classes ou proporções, indique quais impedem o crescimento em Valores excluídos (EXCLUDED_VALUES).</translation>
    </message>
    <message>
      <source>{layer} has no people in the study area.</source>
      <translation>{layer} não tem habitantes na área de estudo.</translation>
    </message>
    <message>
      <source>It must count the people in each cell or polygon, and not those in a km².</source>
      <translation>A camada deve contar os habitantes de cada célula ou polígono, e não os habitantes por km².</translation>
    </message>
    <message>
      <source>{layer} has {people:,.0f} people, which is {density:,.1f} for each hectare of the {km2} of urban land.</source>
      <translation>{layer} tem {people:,.0f} habitantes, o que dá {density:,.1f} por hectare nos {km2} de área urbana.</translation>
    </message>
    <message>
      <source>In {layer}, a cell of the {km2} of urban land has {town:.3g} people, and one of the open land {country:.3g}.</source>
      <translation>Segundo {layer}, uma célula dos {km2} de área urbana tem {town:.3g} habitantes, e uma da área livre tem {country:.3g}.</translation>
    </message>
    <message>
      <source>A population is densest in the town, so check the layer.</source>
      <translation>A população é mais densa na cidade, por isso verifique a camada.</translation>
    </message>
    <message>
      <source>{layer} has {people:,.0f} people, and {table} has {stated:,.0f} in {year}. The table's growth is added.</source>
      <translation>{layer} tem {people:,.0f} habitantes, e {table} tem {stated:,.0f} em {year}. Soma-se o crescimento da tabela.</translation>
    </message>
    <message>
      <source>Check that both are of the same place.</source>
      <translation>Verifique se ambas se referem ao mesmo lugar.</translation>
    </message>
    <message>
      <source>To reach the table's totals, set Demand totals (DEMAND_TOTALS) to reach.</source>
      <translation>Para atingir os totais da tabela, defina Totais da demanda (DEMAND_TOTALS) como reach.</translation>
    </message>
    <message>
      <source>{layer} holds only 0 and 1, and so allows one home a hectare on {km2}.</source>
      <translation>{layer} contém apenas 0 e 1, e por isso permite uma habitação por hectare em {km2}.</translation>
    </message>
    <message>
      <source>Give homes a hectare, such as 30.</source>
      <translation>Indique habitações por hectare, por exemplo 30.</translation>
    </message>
    <message>
      <source>A mask belongs in Excluded land (EXCLUDED).</source>
      <translation>Uma máscara deve entrar em Área excluída (EXCLUDED).</translation>
    </message>
    <message>
      <source>{layer} averages {town:,.1f} in the town and {country:,.1f} on the {km2} of open land, as a map of today's people would.</source>
      <translation>{layer} tem média de {town:,.1f} na cidade e de {country:,.1f} nos {km2} de área livre, como teria um mapa da população atual.</translation>
    </message>
    <message>
      <source>Densities are the homes a hectare that the plan allows on new land.</source>
      <translation>As densidades são as habitações por hectare que o plano permite nas áreas novas.</translation>
    </message>
    <message>
      <source>People belong in Population (POPULATION).</source>
      <translation>Os habitantes devem entrar em População (POPULATION).</translation>
    </message>
    <message>
      <source>By {layer}, new land gets {density:,.1f} people a hectare, where the town has {town:,.1f}. If that layer is older or coarser than the recent growth, the new people are too few.</source>
      <translation>Segundo {layer}, as áreas novas recebem {density:,.1f} habitantes por hectare, enquanto a cidade tem {town:,.1f}. Se essa camada for antiga ou pouco detalhada para mostrar o crescimento recente, o número de novos habitantes fica abaixo do real.</translation>
    </message>
    <message>
      <source>To state them, give a Demand table (DEMAND) of people.</source>
      <translation>Para indicar esse número, use uma Tabela de demanda (DEMAND) com a população.</translation>
    </message>
    <message>
      <source>At today's density, {people:,.0f} more people would need {km2}, but only {open_km2} is open. The forecast fits them into less land.</source>
      <translation>Com a densidade atual, mais {people:,.0f} habitantes precisariam de {km2}, mas só há {open_km2} de área livre. A previsão os acomoda em menos área.</translation>
    </message>
    <message>
      <source>Check the numbers of people, and that the study area has room for them.</source>
      <translation>Verifique os números de população e se a área de estudo tem espaço para ela.</translation>
    </message>
    <message>
      <source>The plan of densities does not reach {share:.0%} of the town. Nothing is built where it gives no density, which is {km2} of the {open_km2} of open land.</source>
      <translation>O plano de densidades deixa de fora {share:.0%} da cidade. Nada é construído onde ele não define densidade, ou seja, em {km2} dos {open_km2} de área livre.</translation>
    </message>
    <message>
      <source>If building is allowed there, give that land a density too.</source>
      <translation>Se ali é permitido construir, defina também uma densidade para essa área.</translation>
    </message>
    <message>
      <source>There is no room for {people:,.0f} of the {wanted:,.0f} new people{where}.</source>
      <translation>Não há lugar para {people:,.0f} dos {wanted:,.0f} novos habitantes{where}.</translation>
    </message>
    <message>
      <source>{layer} is a smooth surface with {held}. Every value above 0 counts as a road, so roads cover {km2}, which is {share:.0%} of the land.</source>
      <translation>{layer} é uma superfície contínua com {held}. Todo valor acima de 0 conta como via, por isso as vias cobrem {km2}, ou {share:.0%} do território.</translation>
    </message>
    <message>
      <source>A distance or an access surface belongs in a forecast's DRIVERS.</source>
      <translation>Uma distância ou uma superfície de acessibilidade deve entrar na previsão como DRIVERS.</translation>
    </message>
    <message>
      <source>If only some of its values or classes are roads, choose them in Road values (ROAD_VALUES).</source>
      <translation>Se só alguns valores ou classes são vias, escolha-os em Valores das vias (ROAD_VALUES).</translation>
    </message>
    <message>
      <source>{layer} marks {km2} as road, which is {share:.0%} of the land.</source>
      <translation>{layer} marca {km2} como via, ou seja, {share:.0%} do território.</translation>
    </message>
    <message>
      <source>{layer} is given as roads, but {share:.0%} of its {km2} lies in solid patches, as land or water does.</source>
      <translation>{layer} consta como vias, mas tem {share:.0%} da sua área de {km2} em manchas compactas, como as de terra ou de água.</translation>
    </message>
    <message>
      <source>{layer} is given as {km2} of roads, but its name says otherwise.</source>
      <translation>{layer} consta como {km2} de vias, mas o nome sugere outra coisa.</translation>
    </message>
    <message>
      <source>{layer} puts the town's {km2} at a median height of {height:,.0f} m and a median slope of {slope:.0f}%. No town stands on such land.</source>
      <translation>{layer} coloca os {km2} da cidade a uma altitude mediana de {height:,.0f} m e com declividade mediana de {slope:.0f}%. Nenhuma cidade fica em um terreno assim.</translation>
    </message>
    <message>
      <source>Give real heights, or state their Elevation unit (DEM_UNIT).</source>
      <translation>Use altitudes reais ou indique a Unidade da altitude (DEM_UNIT).</translation>
    </message>
    <message>
      <source>If it shows something else that may steer growth, it belongs in a forecast's DRIVERS.</source>
      <translation>Se a camada mostra outra coisa que possa orientar o crescimento, deve entrar na previsão como DRIVERS.</translation>
    </message>
    <message>
      <source>{layer} holds {held}, so its heights seem to have been scaled. They give false slopes on all {km2}.</source>
      <translation>{layer} contém {held}, por isso as altitudes parecem ter sido convertidas para outra escala. Elas dão declividades falsas em toda a área de {km2}.</translation>
    </message>
    <message>
      <source>{layer} is given as elevation, but on its {km2} it holds {held}, and looks like {like}.</source>
      <translation>{layer} consta como altitude, mas na sua área de {km2} contém {held} e parece ser {like}.</translation>
    </message>
    <message>
      <source>{layer} holds {held}, with a median of {median:.4g} under the town's {km2}. That looks like elevation or a distance, and not slope in {unit}.</source>
      <translation>{layer} contém {held}, com mediana de {median:.4g} nos {km2} da cidade. Isso parece altitude ou distância, e não declividade em {unit}.</translation>
    </message>
    <message>
      <source>Give real slopes, or heights as Elevation.</source>
      <translation>Use declividades reais, ou indique as alturas do terreno em Altitude.</translation>
    </message>
    <message>
      <source>{layer} is given as slope in {unit}, but on its {km2} it holds {held}, and looks like {like}.</source>
      <translation>{layer} consta como declividade em {unit}, mas na sua área de {km2} contém {held} e parece ser {like}.</translation>
    </message>
    <message>
      <source>{layer} ({year}) lacks {km2} of the {before_km2} that is urban in {earlier} ({earlier_year}). Towns do not vanish like that.</source>
      <translation>{layer} ({year}) deixa de fora {km2} dos {before_km2} que {earlier} ({earlier_year}) mostra como área urbana. As cidades não desaparecem assim.</translation>
    </message>
    <message>
      <source>Check Years (YEARS) and Urban values (URBAN_VALUES), and that the maps were made alike.</source>
      <translation>Verifique Anos (YEARS) e Valores urbanos (URBAN_VALUES), e se os mapas foram feitos da mesma forma.</translation>
    </message>
    <message>
      <source>The town grows by {km2}, from {before_km2} in {earlier} ({earlier_year}) to {after_km2} in {layer} ({year}). Towns hardly ever grow that fast.</source>
      <translation>A cidade cresce {km2}: passa de {before_km2}, segundo {earlier} ({earlier_year}), para {after_km2}, segundo {layer} ({year}). As cidades quase nunca crescem tão depressa.</translation>
    </message>
    <message>
      <source>{layer} ({year}) has the very same {km2} of urban land as {earlier} ({earlier_year}).</source>
      <translation>{layer} ({year}) tem exatamente a mesma área urbana de {km2} que {earlier} ({earlier_year}).</translation>
    </message>
    <message>
      <source>Check Urban values (URBAN_VALUES) and the layers.</source>
      <translation>Verifique Valores urbanos (URBAN_VALUES) e as camadas.</translation>
    </message>
    <message>
      <source>For a field at each date, separate the fields by |.</source>
      <translation>Para usar um campo por data, separe os campos com |.</translation>
    </message>
    <message>
      <source>Urban land disappears from one map to the next: {km2} in all, against {gained_km2} that is gained. The most, {cells:,} cells, are urban in {earlier} ({earlier_year}) but not in {layer} ({year}). Models never remove urban cells.</source>
      <translation>Há área urbana que desaparece de um mapa para o seguinte: {km2} no total, contra um ganho de {gained_km2}. A maior perda é de {cells:,} células, que são urbanas segundo {earlier} ({earlier_year}), mas não segundo {layer} ({year}). Os modelos nunca removem células urbanas.</translation>
    </message>
    <message>
      <source>{layer} is {product}, and {earlier} is {earlier_product}. They count urban land in different ways, so the step between them is not growth.</source>
      <translation>{layer} vem do produto {product}, e {earlier}, do produto {earlier_product}. Eles medem a área urbana de formas diferentes, por isso a diferença entre os dois não é crescimento.</translation>
    </message>
    <message>
      <source>Take all the dates from one product.</source>
      <translation>Use o mesmo produto para todas as datas.</translation>
    </message>
    <message>
      <source>The study area {layer} is nearly all urban already: of its {whole_km2}, only {km2} is open.</source>
      <translation>A área de estudo {layer} já é quase toda urbana: de {whole_km2}, a parte livre é de apenas {km2}.</translation>
    </message>
    <message>
      <source>If it outlines the town, give a Study area (AREA) with room to grow.</source>
      <translation>Se ela é o contorno da cidade, use uma Área de estudo (AREA) com espaço para crescer.</translation>
    </message>
    <message>
      <source>The study area {layer} is {km2} in {pieces:,} pieces and strips, and leaves out {share:.0%} of the map.</source>
      <translation>A área de estudo {layer} tem {km2} em {pieces:,} pedaços e faixas, e deixa de fora {share:.0%} do mapa.</translation>
    </message>
    <message>
      <source>A Study area (AREA) is the land to study.</source>
      <translation>A Área de estudo (AREA) é o território a estudar.</translation>
    </message>
    <message>
      <source>If this marks where nothing may be built, give it as excluded land.</source>
      <translation>Se esta camada marca onde não se pode construir, use-a como área excluída.</translation>
    </message>
    <message>
      <source>In {layer}: {evidence}</source>
      <translation>Em {layer}: {evidence}</translation>
    </message>
    <message>
      <source>{layer} freezes {km2}, which is {share:.0%} of the land and holds {changed:.0%} of its past change.</source>
      <translation>{layer} congela {km2}, o que corresponde a {share:.0%} do território e a {changed:.0%} das suas mudanças passadas.</translation>
    </message>
    <message>
      <source>If 1 marks where change is allowed, as in PLUS and FLUS, set Frozen values (FROZEN_VALUES) to 0.</source>
      <translation>Se 1 marca onde a mudança é permitida, como no PLUS e no FLUS, defina Valores congelados (FROZEN_VALUES) como 0.</translation>
    </message>
    <message>
      <source>A distance belongs in Further drivers (DRIVERS).</source>
      <translation>Uma distância deve entrar em Outros fatores (DRIVERS).</translation>
    </message>
    <message>
      <source>{layer} freezes nothing in the study area.</source>
      <translation>{layer} não congela nada na área de estudo.</translation>
    </message>
    <message>
      <source>{layer} gives {name} {km2} in {year}, where the map has {mapped_km2}. Its later totals are reached all the same.</source>
      <translation>{layer} atribui {km2} à classe {name} em {year}, enquanto o mapa tem {mapped_km2}. Os totais posteriores são atingidos mesmo assim.</translation>
    </message>
    <message>
      <source>Check Demand unit (DEMAND_UNIT), and the classes.</source>
      <translation>Verifique a Unidade da demanda (DEMAND_UNIT) e as classes.</translation>
    </message>
    <message>
      <source>Calibrate, simulate, validate</source>
      <translation>Calibrar, simular, validar</translation>
    </message>
    <message>
      <source>From a city's name to a forecast</source>
      <translation>Do nome de uma cidade à previsão</translation>
    </message>
    <message>
      <source>Baseline and two scenarios</source>
      <translation>Referência e dois cenários</translation>
    </message>
    <message>
      <source>Get data and forecast</source>
      <translation>Obter dados e prever</translation>
    </message>
    <message>
      <source>Baseline against green belt</source>
      <translation>Referência versus cinturão verde</translation>
    </message>
    <message>
      <source>Land cover: baseline and scenario</source>
      <translation>Cobertura do solo: referência e cenário</translation>
    </message>
    <message>
      <source>Start here</source>
      <translation>Comece aqui</translation>
    </message>
    <message>
      <source>Compare scenarios</source>
      <translation>Comparar cenários</translation>
    </message>
    <message>
      <source>Set scenarios beside a baseline: how much grows where, on what land, and where displaced growth goes.</source>
      <translation>Compara cenários com uma previsão de referência: quanto se cresce e onde, sobre que áreas, e para onde vai o crescimento deslocado.</translation>
    </message>
    <message>
      <source>Probabilities, the baseline first</source>
      <translation>Probabilidades, com a referência primeiro</translation>
    </message>
    <message>
      <source>Zones</source>
      <translation>Zonas</translation>
    </message>
    <message>
      <source>Zone name field</source>
      <translation>Campo do nome da zona</translation>
    </message>
    <message>
      <source>Exposure</source>
      <translation>Exposição a riscos</translation>
    </message>
    <message>
      <source>Land cover</source>
      <translation>Cobertura do solo</translation>
    </message>
    <message>
      <source>Carbon</source>
      <translation>Carbono</translation>
    </message>
    <message>
      <source>Tables (*.csv *.tsv *.txt *.xlsx *.xlsm *.ods);;All files (*)</source>
      <translation>Tabelas (*.csv *.tsv *.txt *.xlsx *.xlsm *.ods);;Todos os arquivos (*)</translation>
    </message>
    <message>
      <source>Capital cost</source>
      <translation>Custo de investimento</translation>
    </message>
    <message>
      <source>Yearly cost</source>
      <translation>Custo anual</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>Estações</translation>
    </message>
    <message>
      <source>Reach of a station</source>
      <translation>Alcance de uma estação</translation>
    </message>
    <message>
      <source>Exposure values</source>
      <translation>Valores de exposição</translation>
    </message>
    <message>
      <source>Likely from</source>
      <translation>Provável a partir de</translation>
    </message>
    <message>
      <source>%</source>
      <translation>%</translation>
    </message>
    <message>
      <source>Infill radius</source>
      <translation>Raio de preenchimento urbano</translation>
    </message>
    <message>
      <source>Edge distance</source>
      <translation>Distância da borda</translation>
    </message>
    <message>
      <source>Urban land</source>
      <translation>Área urbana</translation>
    </message>
    <message>
      <source>Urban class field</source>
      <translation>Campo da classe urbana</translation>
    </message>
    <message>
      <source>Urban band</source>
      <translation>Banda urbana</translation>
    </message>
    <message>
      <source>Year-built field</source>
      <translation>Campo do ano de urbanização</translation>
    </message>
    <message>
      <source>Built share</source>
      <translation>Proporção construída</translation>
    </message>
    <message>
      <source>No-data in urban rasters</source>
      <translation>Sem dados nos rasters urbanos</translation>
    </message>
    <message>
      <source>Difference maps</source>
      <translation>Mapas de diferença</translation>
    </message>
    <message>
      <source>Likely in every scenario</source>
      <translation>Provável em todos os cenários</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Tabela</translation>
    </message>
    <message>
      <source>People, cost and carbon</source>
      <translation>População, custo e carbono</translation>
    </message>
    <message>
      <source>Expected new urban area in the baseline, or the land that changes class (km²)</source>
      <translation>Nova área urbana esperada na referência, ou área que muda de classe (km²)</translation>
    </message>
    <message>
      <source>Land that is likely to be built in every scenario (km²)</source>
      <translation>Área de urbanização provável em todos os cenários (km²)</translation>
    </message>
    <message>
      <source>The comparison in a few sentences</source>
      <translation>A comparação em poucas frases</translation>
    </message>
    <message>
      <source>What was found wrong with the data, as a JSON list</source>
      <translation>Problemas encontrados nos dados, como lista JSON</translation>
    </message>
    <message>
      <source>Make a demo region</source>
      <translation>Criar uma região de exemplo</translation>
    </message>
    <message>
      <source>Write a synthetic region to try the tools on.</source>
      <translation>Grava uma região fictícia para experimentar as ferramentas.</translation>
    </message>
    <message>
      <source>Random seed</source>
      <translation>Semente aleatória</translation>
    </message>
    <message>
      <source>Demo region</source>
      <translation>Região de exemplo</translation>
    </message>
    <message>
      <source>Forecast urban growth</source>
      <translation>Prever o crescimento urbano</translation>
    </message>
    <message>
      <source>From maps of a few dates to where the city will be, and how far to trust that.</source>
      <translation>A partir de mapas de algumas datas, mostra para onde a cidade deverá crescer e até que ponto confiar nisso.</translation>
    </message>
    <message>
      <source>Urban land at each date</source>
      <translation>Área urbana em cada data</translation>
    </message>
    <message>
      <source>Years</source>
      <translation>Anos</translation>
    </message>
    <message>
      <source>Elevation unit</source>
      <translation>Unidade da altitude</translation>
    </message>
    <message>
      <source>Slope unit</source>
      <translation>Unidade da declividade</translation>
    </message>
    <message>
      <source>Road class field</source>
      <translation>Campo da classe da via</translation>
    </message>
    <message>
      <source>Road values</source>
      <translation>Valores das vias</translation>
    </message>
    <message>
      <source>Road years</source>
      <translation>Anos das vias</translation>
    </message>
    <message>
      <source>Road weight field</source>
      <translation>Campo do peso da via</translation>
    </message>
    <message>
      <source>Road opening field</source>
      <translation>Campo da inauguração da via</translation>
    </message>
    <message>
      <source>Excluded land</source>
      <translation>Área excluída</translation>
    </message>
    <message>
      <source>Excluded values</source>
      <translation>Valores excluídos</translation>
    </message>
    <message>
      <source>Excluded class field</source>
      <translation>Campo da classe excluída</translation>
    </message>
    <message>
      <source>Closed lines in excluded land</source>
      <translation>Linhas fechadas na área excluída</translation>
    </message>
    <message>
      <source>New urban cells</source>
      <translation>Novas células urbanas</translation>
    </message>
    <message>
      <source>Demand table</source>
      <translation>Tabela de demanda</translation>
    </message>
    <message>
      <source>Land per head</source>
      <translation>Área por habitante</translation>
    </message>
    <message>
      <source>m²</source>
      <translation>m²</translation>
    </message>
    <message>
      <source>Demand unit</source>
      <translation>Unidade da demanda</translation>
    </message>
    <message>
      <source>Demand totals</source>
      <translation>Totais da demanda</translation>
    </message>
    <message>
      <source>Demand sheet</source>
      <translation>Folha da demanda</translation>
    </message>
    <message>
      <source>Demand row</source>
      <translation>Linha da demanda</translation>
    </message>
    <message>
      <source>Demand column</source>
      <translation>Coluna da demanda</translation>
    </message>
    <message>
      <source>Encoding of tables</source>
      <translation>Codificação das tabelas</translation>
    </message>
    <message>
      <source>Start year</source>
      <translation>Ano inicial</translation>
    </message>
    <message>
      <source>Further drivers</source>
      <translation>Outros fatores</translation>
    </message>
    <message>
      <source>Driver years</source>
      <translation>Anos dos fatores</translation>
    </message>
    <message>
      <source>Land cover year</source>
      <translation>Ano da cobertura do solo</translation>
    </message>
    <message>
      <source>Demand zones</source>
      <translation>Zonas de demanda</translation>
    </message>
    <message>
      <source>Excluded from</source>
      <translation>Excluída a partir de</translation>
    </message>
    <message>
      <source>Incentives</source>
      <translation>Incentivos</translation>
    </message>
    <message>
      <source>Incentive strength</source>
      <translation>Força do incentivo</translation>
    </message>
    <message>
      <source>Incentive strength field</source>
      <translation>Campo da força do incentivo</translation>
    </message>
    <message>
      <source>Incentives from</source>
      <translation>Incentivos a partir de</translation>
    </message>
    <message>
      <source>Committed by</source>
      <translation>Prazo da área licenciada</translation>
    </message>
    <message>
      <source>Committed year field</source>
      <translation>Campo do prazo da área licenciada</translation>
    </message>
    <message>
      <source>New stations</source>
      <translation>Novas estações</translation>
    </message>
    <message>
      <source>Pull of new stations</source>
      <translation>Atração das novas estações</translation>
    </message>
    <message>
      <source>Station years</source>
      <translation>Anos das estações</translation>
    </message>
    <message>
      <source>Reach of a pull</source>
      <translation>Alcance da atração</translation>
    </message>
    <message>
      <source>Population field</source>
      <translation>Campo da população</translation>
    </message>
    <message>
      <source>Densities</source>
      <translation>Densidades</translation>
    </message>
    <message>
      <source>Density field</source>
      <translation>Campo da densidade</translation>
    </message>
    <message>
      <source>Household size</source>
      <translation>Pessoas por habitação</translation>
    </message>
    <message>
      <source>people</source>
      <translation>pessoas</translation>
    </message>
    <message>
      <source>Infill share</source>
      <translation>Proporção de densificação</translation>
    </message>
    <message>
      <source>Drift of land per head</source>
      <translation>Variação da área por habitante</translation>
    </message>
    <message>
      <source>% a year</source>
      <translation>% ao ano</translation>
    </message>
    <message>
      <source>Model file to use</source>
      <translation>Arquivo de modelo a usar</translation>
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
      <translation>Camadas confirmadas</translation>
    </message>
    <message>
      <source>Workers</source>
      <translation>Processos paralelos</translation>
    </message>
    <message>
      <source>Dask scheduler</source>
      <translation>Agendador do Dask</translation>
    </message>
    <message>
      <source>Probability</source>
      <translation>Probabilidade</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Resultado</translation>
    </message>
    <message>
      <source>Year built</source>
      <translation>Ano de urbanização</translation>
    </message>
    <message>
      <source>Statistics</source>
      <translation>Estatísticas</translation>
    </message>
    <message>
      <source>Year built in that future</source>
      <translation>Ano de urbanização nesse futuro</translation>
    </message>
    <message>
      <source>Changes</source>
      <translation>Mudanças</translation>
    </message>
    <message>
      <source>People</source>
      <translation>Habitantes</translation>
    </message>
    <message>
      <source>Model file to write</source>
      <translation>Arquivo de modelo a gravar</translation>
    </message>
    <message>
      <source>New urban cells in the mean run</source>
      <translation>Novas células urbanas, na média das execuções</translation>
    </message>
    <message>
      <source>New urban area in the mean run (km²)</source>
      <translation>Nova área urbana, na média das execuções (km²)</translation>
    </message>
    <message>
      <source>Cells of the demand that could not be built</source>
      <translation>Células da demanda que não foi possível urbanizar</translation>
    </message>
    <message>
      <source>The low end of the amount's 80% interval (km²)</source>
      <translation>Limite inferior do intervalo de 80% da quantidade (km²)</translation>
    </message>
    <message>
      <source>The high end of the amount's 80% interval (km²)</source>
      <translation>Limite superior do intervalo de 80% da quantidade (km²)</translation>
    </message>
    <message>
      <source>New people who are housed</source>
      <translation>Novos habitantes alojados</translation>
    </message>
    <message>
      <source>Their homes</source>
      <translation>Habitações desses habitantes</translation>
    </message>
    <message>
      <source>New people for whom there is no room</source>
      <translation>Novos habitantes para os quais não há lugar</translation>
    </message>
    <message>
      <source>Figure of merit out of sample</source>
      <translation>Figura de mérito fora da amostra</translation>
    </message>
    <message>
      <source>Figure of merit of the best naive rule</source>
      <translation>Figura de mérito da melhor regra simples</translation>
    </message>
    <message>
      <source>Brier score in the test</source>
      <translation>Índice de Brier no teste</translation>
    </message>
    <message>
      <source>Against the best naive rule: better, unclear or worse; for a forecast from one map, untested</source>
      <translation>Em relação à melhor regra simples: better (melhor), unclear (inconclusivo) ou worse (pior); em uma previsão feita com um só mapa, untested (não testado)</translation>
    </message>
    <message>
      <source>Share of the new cells that were put in the right place</source>
      <translation>Proporção das novas células colocadas no lugar certo</translation>
    </message>
    <message>
      <source>That share less the best naive rule's: the low end of its 95% interval</source>
      <translation>Essa proporção menos a da melhor regra simples: limite inferior do intervalo de 95%</translation>
    </message>
    <message>
      <source>The high end of that interval</source>
      <translation>Limite superior desse intervalo</translation>
    </message>
    <message>
      <source>The statement of skill, as the report words it</source>
      <translation>A avaliação do desempenho, como aparece no relatório</translation>
    </message>
    <message>
      <source>Urban area at each date, as year:km² pairs</source>
      <translation>Área urbana em cada data, em pares ano:km²</translation>
    </message>
    <message>
      <source>The year in which the forecast ends</source>
      <translation>O ano em que a previsão termina</translation>
    </message>
    <message>
      <source>The years that the test spanned</source>
      <translation>Os anos que o teste abrangeu</translation>
    </message>
    <message>
      <source>1 if noise or simulated maps leave the test without meaning, or else 0</source>
      <translation>1 se ruído ou mapas simulados tiram o sentido ao teste; caso contrário, 0</translation>
    </message>
    <message>
      <source>How many times an added road with no stated pull multiplies the odds on it</source>
      <translation>Por quanto uma via adicionada, sem atração indicada, multiplica as chances por onde passa</translation>
    </message>
    <message>
      <source>Whether that is learned from the maps, or assumed</source>
      <translation>Se esse valor foi aprendido com os mapas ou é uma suposição</translation>
    </message>
    <message>
      <source>Get data for a city</source>
      <translation>Obter dados de uma cidade</translation>
    </message>
    <message>
      <source>From a city's name or a place on the map to open data that is ready to forecast.</source>
      <translation>A partir do nome de uma cidade ou de um lugar no mapa, obtém dados abertos prontos para a previsão.</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Área</translation>
    </message>
    <message>
      <source>Or an extent</source>
      <translation>Ou uma extensão</translation>
    </message>
    <message>
      <source>Urban history</source>
      <translation>Histórico urbano</translation>
    </message>
    <message>
      <source>Layers</source>
      <translation>Camadas</translation>
    </message>
    <message>
      <source>Mirror</source>
      <translation>Espelho dos dados</translation>
    </message>
    <message>
      <source>Overpass servers</source>
      <translation>Servidores Overpass</translation>
    </message>
    <message>
      <source>Room to grow</source>
      <translation>Espaço para crescer</translation>
    </message>
    <message>
      <source>Built share that is urban</source>
      <translation>Proporção construída que conta como urbana</translation>
    </message>
    <message>
      <source>Data folder</source>
      <translation>Pasta de dados</translation>
    </message>
    <message>
      <source>Permanent water</source>
      <translation>Águas permanentes</translation>
    </message>
    <message>
      <source>Main roads</source>
      <translation>Vias principais</translation>
    </message>
    <message>
      <source>Protected land</source>
      <translation>Áreas protegidas</translation>
    </message>
    <message>
      <source>Projected population</source>
      <translation>População projetada</translation>
    </message>
    <message>
      <source>First map of land cover</source>
      <translation>Primeiro mapa de cobertura do solo</translation>
    </message>
    <message>
      <source>Last map of land cover</source>
      <translation>Último mapa de cobertura do solo</translation>
    </message>
    <message>
      <source>Area chosen for the city</source>
      <translation>Área escolhida para a cidade</translation>
    </message>
    <message>
      <source>Forecast land-cover change</source>
      <translation>Prever a mudança da cobertura do solo</translation>
    </message>
    <message>
      <source>From land-cover maps of a few dates to a future map of every class, with its tables and its test.</source>
      <translation>A partir de mapas de cobertura do solo de algumas datas, gera um mapa futuro de todas as classes, com tabelas e teste.</translation>
    </message>
    <message>
      <source>Land cover at each date</source>
      <translation>Cobertura do solo em cada data</translation>
    </message>
    <message>
      <source>Classes</source>
      <translation>Classes</translation>
    </message>
    <message>
      <source>Frozen land</source>
      <translation>Área congelada</translation>
    </message>
    <message>
      <source>Frozen values</source>
      <translation>Valores congelados</translation>
    </message>
    <message>
      <source>Frozen class field</source>
      <translation>Campo da classe congelada</translation>
    </message>
    <message>
      <source>Transitions</source>
      <translation>Transições</translation>
    </message>
    <message>
      <source>Rates from</source>
      <translation>Taxas a partir de</translation>
    </message>
    <message>
      <source>Class field</source>
      <translation>Campo da classe</translation>
    </message>
    <message>
      <source>Band</source>
      <translation>Banda</translation>
    </message>
    <message>
      <source>No-data in the maps</source>
      <translation>Sem dados nos mapas</translation>
    </message>
    <message>
      <source>Likeliest map</source>
      <translation>Mapa mais provável</translation>
    </message>
    <message>
      <source>Probabilities</source>
      <translation>Probabilidades</translation>
    </message>
    <message>
      <source>Areas</source>
      <translation>Áreas</translation>
    </message>
    <message>
      <source>Transition matrix</source>
      <translation>Matriz de transição</translation>
    </message>
    <message>
      <source>Tables and figures</source>
      <translation>Tabelas e figuras</translation>
    </message>
    <message>
      <source>Land that changes class (km²)</source>
      <translation>Área que muda de classe (km²)</translation>
    </message>
    <message>
      <source>Cells of the amounts that could not be met</source>
      <translation>Células que faltaram para atingir as quantidades</translation>
    </message>
    <message>
      <source>Change in the stock of carbon (t)</source>
      <translation>Variação do estoque de carbono (t)</translation>
    </message>
    <message>
      <source>Kappa</source>
      <translation>Kappa</translation>
    </message>
    <message>
      <source>Kappa of a map that does not change at all</source>
      <translation>Kappa de um mapa sem nenhuma mudança</translation>
    </message>
    <message>
      <source>The method as it was run, in a paragraph</source>
      <translation>O método tal como foi executado, em um parágrafo</translation>
    </message>
    <message>
      <source>The codes of the urban classes</source>
      <translation>Os códigos das classes urbanas</translation>
    </message>
    <message>
      <source>Prepare</source>
      <translation>Preparar</translation>
    </message>
    <message>
      <source>Check and align layers</source>
      <translation>Verificar e alinhar camadas</translation>
    </message>
    <message>
      <source>See your layers as the models will see them.</source>
      <translation>Mostra as suas camadas tal como os modelos as verão.</translation>
    </message>
    <message>
      <source>Aligned layers</source>
      <translation>Camadas alinhadas</translation>
    </message>
    <message>
      <source>Urban cells at the last date</source>
      <translation>Células urbanas na última data</translation>
    </message>
    <message>
      <source>Urban area at the last date (km²)</source>
      <translation>Área urbana na última data (km²)</translation>
    </message>
    <message>
      <source>Land left to build on (km²)</source>
      <translation>Área ainda por urbanizar (km²)</translation>
    </message>
    <message>
      <source>Columns of the grid</source>
      <translation>Colunas da grade</translation>
    </message>
    <message>
      <source>Rows of the grid</source>
      <translation>Linhas da grade</translation>
    </message>
    <message>
      <source>Urban area at each known date, as year:km² pairs</source>
      <translation>Área urbana em cada data conhecida, em pares ano:km²</translation>
    </message>
    <message>
      <source>The trend of growth, which a forecast continues (km² a year)</source>
      <translation>A tendência de crescimento, que a previsão prolonga (km² por ano)</translation>
    </message>
    <message>
      <source>The low end of the trend's 80% interval (km² a year)</source>
      <translation>Limite inferior do intervalo de 80% da tendência (km² por ano)</translation>
    </message>
    <message>
      <source>The high end of the trend's 80% interval (km² a year)</source>
      <translation>Limite superior do intervalo de 80% da tendência (km² por ano)</translation>
    </message>
    <message>
      <source>Simulate</source>
      <translation>Simular</translation>
    </message>
    <message>
      <source>Diffusion-limited aggregation</source>
      <translation>Agregação limitada por difusão</translation>
    </message>
    <message>
      <source>Gravity</source>
      <translation>Modelo gravitacional</translation>
    </message>
    <message>
      <source>Building heights</source>
      <translation>Altura dos edifícios</translation>
    </message>
    <message>
      <source>SLEUTH</source>
      <translation>SLEUTH</translation>
    </message>
    <message>
      <source>Run a SLEUTH scenario file</source>
      <translation>Executar um arquivo de cenário do SLEUTH</translation>
    </message>
    <message>
      <source>Learned suitability</source>
      <translation>Aptidão aprendida</translation>
    </message>
    <message>
      <source>Unwilling neighbour</source>
      <translation>Vizinho relutante</translation>
    </message>
    <message>
      <source>Fit and test</source>
      <translation>Ajustar e testar</translation>
    </message>
    <message>
      <source>Calibrate a model</source>
      <translation>Calibrar um modelo</translation>
    </message>
    <message>
      <source>Hindcast: test models on the past</source>
      <translation>Previsão retrospectiva: testar modelos no passado</translation>
    </message>
    <message>
      <source>Validate a simulated map</source>
      <translation>Validar um mapa simulado</translation>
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
      <translation>Crescimento por zona</translation>
    </message>
  </context>
</TS>
