<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS language="zh" version="2.1" sourcelanguage="en_GB">
  <context>
    <name>UrbanGrowth</name>
    <message>
      <source>Exporting the animation…</source>
      <translation>正在导出动画…</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>已取消。</translation>
    </message>
    <message>
      <source>the disk may be full</source>
      <translation>磁盘可能已满</translation>
    </message>
    <message>
      <source>No growth of {} is in view, so every frame would be the same. Zoom to it, and export again.</source>
      <translation>当前视图内看不到“{}”的增长，每一帧都会相同。请缩放至增长区域后重新导出。</translation>
    </message>
    <message>
      <source>Land cover to {}</source>
      <translation>土地覆盖展望（至{}年）</translation>
    </message>
    <message>
      <source>Urban growth</source>
      <translation>城市增长</translation>
    </message>
    <message>
      <source>Urban growth to {}</source>
      <translation>城市增长展望（至{}年）</translation>
    </message>
    <message>
      <source>The forecast's map has been removed from the project. Run it again.</source>
      <translation>预测图已从工程中移除。请重新运行预测。</translation>
    </message>
    <message>
      <source>The comparison's files are no longer there. Compare again.</source>
      <translation>对比文件已不存在。请重新对比。</translation>
    </message>
    <message>
      <source>Scenario: {}</source>
      <translation>情景：{}</translation>
    </message>
    <message>
      <source>What it assumes</source>
      <translation>情景假设</translation>
    </message>
    <message>
      <source>One possible future</source>
      <translation>一种可能的未来</translation>
    </message>
    <message>
      <source>This map shows what {area} of new building could look like, drawn by chance from the baseline. It is not a plan or a prediction for any plot.</source>
      <translation>本图根据基准情景随机生成，展示{area}的新增建设用地可能的样子。它不是规划，也不是对任何地块的预测。</translation>
    </message>
    <message>
      <source>Each figure is rounded to suit its range, so rows may not add up exactly. Ranges do not add up.</source>
      <translation>各数字按其区间大小作了四舍五入，各行之和可能与合计略有出入。区间不能直接相加。</translation>
    </message>
    <message>
      <source>These are the areas of the likeliest map. They are as uncertain as the total of new building.</source>
      <translation>表中面积取自最可能的分布图，与新增建设用地总量一样存在不确定性。</translation>
    </message>
    <message>
      <source>The data or the settings have changed since this forecast was made.</source>
      <translation>本次预测完成后，数据或设置已有改动。</translation>
    </message>
    <message>
      <source>Read this before using the figures</source>
      <translation>使用数字前请先阅读</translation>
    </message>
    <message>
      <source>km²</source>
      <translation>km²</translation>
    </message>
    <message>
      <source>built up in {}</source>
      <translation>{}年建成区面积</translation>
    </message>
    <message>
      <source>of new building by {}</source>
      <translation>到{}年新增建设用地</translation>
    </message>
    <message>
      <source>more people</source>
      <translation>新增人口（人）</translation>
    </message>
    <message>
      <source>more homes</source>
      <translation>新增住房（套）</translation>
    </message>
    <message>
      <source>more than in {}</source>
      <translation>比{}年增长</translation>
    </message>
    <message>
      <source>The range in brackets is where the real figure should fall, about eight times in ten.</source>
      <translation>括号内为预测区间，实际数字预计约有八成的可能落在其中。</translation>
    </message>
    <message>
      <source>{}%</source>
      <translation>{}%</translation>
    </message>
    <message>
      <source>(from {low} to {high})</source>
      <translation>（{low}至{high}）</translation>
    </message>
    <message>
      <source>How far to trust this</source>
      <translation>预测有多可信</translation>
    </message>
    <message>
      <source>What the study assumes</source>
      <translation>本研究的假设</translation>
    </message>
    <message>
      <source>Weak points in the data</source>
      <translation>数据的不足之处</translation>
    </message>
    <message>
      <source>Sources</source>
      <translation>资料来源</translation>
    </message>
    <message>
      <source>Made on {date} with Urban Growth {version} for QGIS.</source>
      <translation>{date}使用 QGIS 插件 Urban Growth {version} 制作。</translation>
    </message>
    <message>
      <source>Built-up land</source>
      <translation>建设用地</translation>
    </message>
    <message>
      <source>Not mapped</source>
      <translation>无图区域</translation>
    </message>
    <message>
      <source>Class {}</source>
      <translation>地类{}</translation>
    </message>
    <message>
      <source>Study area</source>
      <translation>研究范围</translation>
    </message>
    <message>
      <source>Districts</source>
      <translation>分区</translation>
    </message>
    <message>
      <source>Roads</source>
      <translation>道路</translation>
    </message>
    <message>
      <source>Built up in {}</source>
      <translation>{}年建成区</translation>
    </message>
    <message>
      <source>Closed or too steep</source>
      <translation>禁止建设或坡度过陡</translation>
    </message>
    <message>
      <source>Closed to building</source>
      <translation>禁止建设</translation>
    </message>
    <message>
      <source>The likeliest map of {year}. The real one will be more ragged. This forecast is the baseline, from which any scenarios differ.</source>
      <translation>{year}年最可能的分布图，实际分布会更零碎。本预测为基准情景，其他情景均以它为参照。</translation>
    </message>
    <message>
      <source>Possible: 10 to 25%</source>
      <translation>可能性较小：10%至25%</translation>
    </message>
    <message>
      <source>Quite possible: 25 to 50%</source>
      <translation>有一定可能：25%至50%</translation>
    </message>
    <message>
      <source>Likely: 50 to 75%</source>
      <translation>较有可能：50%至75%</translation>
    </message>
    <message>
      <source>Very likely: over 75%</source>
      <translation>很有可能：高于75%</translation>
    </message>
    <message>
      <source>Unlikely: under 10%</source>
      <translation>不太可能：低于10%</translation>
    </message>
    <message>
      <source>The chance that open land is built on by {year}. Not all the coloured land will be. This forecast is the baseline, from which any scenarios differ.</source>
      <translation>未建设土地到{year}年被开发建设的可能性。着色的土地并非都会建设。本预测为基准情景，其他情景均以它为参照。</translation>
    </message>
    <message>
      <source>One of many ways in which {year} could turn out. New land is drawn at its true size.</source>
      <translation>{year}年众多可能情形中的一种。新增用地按实际大小绘制。</translation>
    </message>
    <message>
      <source>New by {}</source>
      <translation>到{}年新增</translation>
    </message>
    <message>
      <source>Open land</source>
      <translation>未建设土地</translation>
    </message>
    <message>
      <source>New: {}</source>
      <translation>新增：{}</translation>
    </message>
    <message>
      <source>Built only in this scenario</source>
      <translation>仅在本情景中建设</translation>
    </message>
    <message>
      <source>Spared, or another kind of land</source>
      <translation>未被占用，或为其他地类</translation>
    </message>
    <message>
      <source>Built up in both</source>
      <translation>两种情景中均已建成</translation>
    </message>
    <message>
      <source>Where the likeliest map of {year} differs from the baseline's.</source>
      <translation>{year}年最可能的分布图与基准情景的不同之处。</translation>
    </message>
    <message>
      <source>Much less likely</source>
      <translation>可能性明显降低</translation>
    </message>
    <message>
      <source>A little less likely</source>
      <translation>可能性略有降低</translation>
    </message>
    <message>
      <source>A little more likely</source>
      <translation>可能性略有提高</translation>
    </message>
    <message>
      <source>Much more likely</source>
      <translation>可能性明显提高</translation>
    </message>
    <message>
      <source>How the chance of being built on by {year} differs from the baseline's. A little is 2 to 10 points in a hundred, and much is over 10.</source>
      <translation>各处到{year}年被开发建设的可能性与基准情景相比的变化。“略有”指相差2至10个百分点，“明显”指超过10个百分点。</translation>
    </message>
    <message>
      <source>There is room for only {area} of the stated amount by {year}, beside the {before} built in {start}.</source>
      <translation>在{start}年已建成的{before}之外，到{year}年设定的规模中只有{area}有空间可以落实。</translation>
    </message>
    <message>
      <source>This study assumes that the built-up area grows by {area} by {year}, from {before} in {start}.</source>
      <translation>本研究假设，到{year}年，建成区面积将在{start}年{before}的基础上增加{area}。</translation>
    </message>
    <message>
      <source>If the town goes on growing as it has, its built-up area should grow by {area} by {year}, from {before} in {start}.</source>
      <translation>如果城市延续以往的增长势头，预计到{year}年，建成区面积将在{start}年{before}的基础上增加{area}。</translation>
    </message>
    <message>
      <source>With {people} fewer people, the built-up area should grow by {area} by {year}, from {before} in {start}.</source>
      <translation>在人口减少{people}人的情况下，预计到{year}年，建成区面积将在{start}年{before}的基础上增加{area}。</translation>
    </message>
    <message>
      <source>With {people} more people, the built-up area should grow by {area} by {year}, from {before} in {start}.</source>
      <translation>在人口增加{people}人的情况下，预计到{year}年，建成区面积将在{start}年{before}的基础上增加{area}。</translation>
    </message>
    <message>
      <source>That is {area} a year.</source>
      <translation>相当于每年增加{area}。</translation>
    </message>
    <message>
      <source>A town can spread while it loses people, as each person tends to take more land.</source>
      <translation>即使人口减少，城市仍可能扩张，因为人均用地往往会增加。</translation>
    </message>
    <message>
      <source>The kind of land that shrinks most is “{name}”, by {area}.</source>
      <translation>减少最多的地类是“{name}”，减少{area}。</translation>
    </message>
    <message>
      <source>Of the new building, {area} lies in “{place}”.</source>
      <translation>新增建设用地中，有{area}位于“{place}”内。</translation>
    </message>
    <message>
      <source>The new building would hold {people} more people.</source>
      <translation>新增建设用地预计可容纳{people}人。</translation>
    </message>
    <message>
      <source>The district that grows most is {place}, which gets {area} of the new building.</source>
      <translation>增长最多的分区是{place}，新增建设用地中有{area}位于该区。</translation>
    </message>
    <message>
      <source>The kind of land that is built on most is “{name}”, with {area}.</source>
      <translation>被建设占用最多的地类是“{name}”，面积为{area}。</translation>
    </message>
    <message>
      <source>about {}</source>
      <translation>约{}</translation>
    </message>
    <message>
      <source>The scenario “{name}” builds on {area} more land than the baseline.</source>
      <translation>情景“{name}”比基准情景多占用{area}土地。</translation>
    </message>
    <message>
      <source>The scenario “{name}” builds on {area} less land than the baseline.</source>
      <translation>情景“{name}”比基准情景少占用{area}土地。</translation>
    </message>
    <message>
      <source>The scenario “{name}” may build on more or less land than the baseline: the difference is {area}.</source>
      <translation>情景“{name}”占用的土地可能多于基准情景，也可能少于基准情景，两者相差{area}。</translation>
    </message>
    <message>
      <source>The scenario “{name}” builds as much as the baseline, but moves {area} of it to other places.</source>
      <translation>情景“{name}”的建设规模与基准情景相同，但其中有{area}转移到了别处。</translation>
    </message>
    <message>
      <source>The scenario “{name}” builds as much as the baseline, in much the same places.</source>
      <translation>情景“{name}”的建设规模与基准情景相同，位置也大体一致。</translation>
    </message>
    <message>
      <source>The amount differs because the plan allows other densities where this scenario builds.</source>
      <translation>规模不同，是因为该情景建设的地点在规划中的密度不同。</translation>
    </message>
    <message>
      <source>Growth falls most in {place}, by {area}.</source>
      <translation>与基准情景相比，{place}的新增建设用地降幅最大，减少{area}。</translation>
    </message>
    <message>
      <source>Growth rises most in {place}, by {area}.</source>
      <translation>与基准情景相比，{place}的新增建设用地增幅最大，增加{area}。</translation>
    </message>
    <message>
      <source>Building in “{place}” rises by {area}.</source>
      <translation>“{place}”内的新增建设用地比基准情景多{area}。</translation>
    </message>
    <message>
      <source>Building in “{place}” falls by {area}.</source>
      <translation>“{place}”内的新增建设用地比基准情景少{area}。</translation>
    </message>
    <message>
      <source>It keeps {area} more of “{name}”.</source>
      <translation>该情景可多保留“{name}”{area}。</translation>
    </message>
    <message>
      <source>{kind} “{name}”</source>
      <translation>{kind}“{name}”</translation>
    </message>
    <message>
      <source>{title}: {meaning}</source>
      <translation>{title}：{meaning}</translation>
    </message>
    <message>
      <source>It is given {area} of new building in all.</source>
      <translation>该情景的新增建设用地总量设定为{area}。</translation>
    </message>
    <message>
      <source>The odds of building there are assumed to be {times} times as high.</source>
      <translation>假设该处被开发建设的几率是原来的{times}倍。</translation>
    </message>
    <message>
      <source>Going by past growth, the odds of building beside it are {times} times as high.</source>
      <translation>从以往的增长看，沿线被开发建设的几率是原来的{times}倍。</translation>
    </message>
    <message>
      <source>The maps do not show how roads draw growth, so the odds beside it are assumed to be {times} times as high.</source>
      <translation>从地图上看不出道路对增长的带动作用，因此假设沿线被开发建设的几率是原来的{times}倍。</translation>
    </message>
    <message>
      <source>The land that is built on, in km²</source>
      <translation>建设占用的土地（km²）</translation>
    </message>
    <message>
      <source>Kind of land</source>
      <translation>地类</translation>
    </message>
    <message>
      <source>New building on exposed land, in km²</source>
      <translation>风险区内的新增建设用地（km²）</translation>
    </message>
    <message>
      <source>Exposed land</source>
      <translation>风险区</translation>
    </message>
    <message>
      <source>New people on exposed land</source>
      <translation>风险区内的新增人口</translation>
    </message>
    <message>
      <source>District</source>
      <translation>分区</translation>
    </message>
    <message>
      <source>New building, km²</source>
      <translation>新增建设用地（km²）</translation>
    </message>
    <message>
      <source>New people</source>
      <translation>新增人口</translation>
    </message>
    <message>
      <source>New homes</source>
      <translation>新增住房</translation>
    </message>
    <message>
      <source>New building in “{place}”, km²</source>
      <translation>“{place}”内新增建设用地（km²）</translation>
    </message>
    <message>
      <source>Outside the districts</source>
      <translation>各分区以外</translation>
    </message>
    <message>
      <source>All land</source>
      <translation>全域合计</translation>
    </message>
    <message>
      <source>The {shown} districts that grow most, of {count}.</source>
      <translation>共{count}个分区，表中列出增长最多的{shown}个。</translation>
    </message>
    <message>
      <source>“{name}” against the baseline, by district</source>
      <translation>“{name}”与基准情景的分区对比</translation>
    </message>
    <message>
      <source>The baseline by district</source>
      <translation>基准情景的分区情况</translation>
    </message>
    <message>
      <source>{name}, {year}</source>
      <translation>{name}（{year}年）</translation>
    </message>
    <message>
      <source>The area of each kind of land, in km²</source>
      <translation>各地类面积（km²）</translation>
    </message>
    <message>
      <source>The forecast could not be tested, as the maps show too little of the past.</source>
      <translation>地图反映的历史情况太少，无法对预测进行检验。</translation>
    </message>
    <message>
      <source>The maps differ mostly by their own errors, so the forecast could not be tested fairly.</source>
      <translation>各期地图的差异主要来自地图本身的误差，因此无法对预测作出客观的检验。</translation>
    </message>
    <message>
      <source>Tested on past growth, the forecast did a little better than a simple rule of thumb.</source>
      <translation>用以往的增长来检验，本预测的效果略好于简单的经验规则。</translation>
    </message>
    <message>
      <source>Tested on past growth, the forecast did better than a simple rule of thumb.</source>
      <translation>用以往的增长来检验，本预测的效果好于简单的经验规则。</translation>
    </message>
    <message>
      <source>Tested on past growth, the forecast did about as well as a simple rule of thumb.</source>
      <translation>用以往的增长来检验，本预测的效果与简单的经验规则大致相当。</translation>
    </message>
    <message>
      <source>Tested on past growth, the forecast did worse than a simple rule of thumb.</source>
      <translation>用以往的增长来检验，本预测的效果不如简单的经验规则。</translation>
    </message>
    <message>
      <source>In the test, the latest map was hidden and the forecast was told only how much land had changed. It put {own} of the change in exactly the right place. The best simple rule, such as changing land to the kind that surrounds it, managed {rule}.</source>
      <translation>检验时隐去最新一期地图，只告诉模型有多少土地发生了变化。结果，位置预测完全准确的变化占{own}。表现最好的简单规则（如让土地变为其周边的地类）则为{rule}。</translation>
    </message>
    <message>
      <source>In the test, the latest map was hidden and the forecast was told only how much had been built. It put {own} of the new building in exactly the right place. The best simple rule, such as building next to the town, managed {rule}.</source>
      <translation>检验时隐去最新一期地图，只告诉模型新增了多少建设用地。结果，位置预测完全准确的新增建设用地占{own}。表现最好的简单规则（如紧挨建成区建设）则为{rule}。</translation>
    </message>
    <message>
      <source>The test looked {tested} years ahead, and this forecast looks {years}, so expect larger errors.</source>
      <translation>检验的时间跨度为{tested}年，而本预测为{years}年，因此误差预计会更大。</translation>
    </message>
    <message>
      <source>The maps of the past have many errors. On them, {area} of built-up land disappears again, which real building seldom does. So the pace of past growth is uncertain too.</source>
      <translation>历史地图中误差较多：图上有{area}的建设用地后来又消失了，而现实中很少如此。因此过去的增长速度也不确定。</translation>
    </message>
    <message>
      <source>Use the maps to compare neighbourhoods and districts. They cannot say whether one plot will be built on.</source>
      <translation>这些图可用来比较不同的街区和分区，但不能用来判断某个地块是否会被开发建设。</translation>
    </message>
    <message>
      <source>How much will be built is less certain than where. Its range comes from how far such forecasts have missed in other cities, and a boom or a slump could still fall outside it.</source>
      <translation>“建多少”比“建在哪里”更难确定。建设规模的区间是根据同类预测在其他城市的偏差得出的，如遇建设热潮或低迷，实际数字仍可能超出这一区间。</translation>
    </message>
    <message>
      <source>The amount of building was stated or follows from the plan, so any ranges show only the doubt about where it goes.</source>
      <translation>建设规模是事先设定或按规划推算的，因此凡给出的区间，都只反映建设位置的不确定性。</translation>
    </message>
    <message>
      <source>Only the total of new building has a range. The other areas are those of the likeliest map, and are no more certain.</source>
      <translation>只有新增建设用地总量给出了区间。其他面积取自最可能的分布图，并不比总量更确定。</translation>
    </message>
    <message>
      <source>The amount of new building was chosen for this study, and is built as far as there is room.</source>
      <translation>新增建设用地的规模由本研究设定，并在有空间的范围内落实。</translation>
    </message>
    <message>
      <source>The future population is an input to this study. Land is built on until it houses them at the plan's densities.</source>
      <translation>未来人口是本研究事先给定的。建设用地按规划密度增加，直到能容纳这些人口为止。</translation>
    </message>
    <message>
      <source>The future population is an input to this study. Each person is taken to need 1% more land each year.</source>
      <translation>未来人口是本研究的输入数据。假定人均用地每年增加1%。</translation>
    </message>
    <message>
      <source>The future population is an input to this study. Each person is taken to need 1% more land each year, and that amount is averaged with the town's past growth.</source>
      <translation>未来人口是本研究事先给定的。先按人均用地每年增加1%推算用地规模，再与按城市以往增长推算的规模取平均值。</translation>
    </message>
    <message>
      <source>The town keeps growing at about its past pace.</source>
      <translation>城市大致按以往的速度继续增长。</translation>
    </message>
    <message>
      <source>The other kinds of land keep changing at their latest pace.</source>
      <translation>其他地类按最近的速度继续变化。</translation>
    </message>
    <message>
      <source>People are spread over the new land by a simple rule. This is not a forecast of births or migration.</source>
      <translation>人口按简单规则分配到新增用地上，这并不是对出生或迁移的预测。</translation>
    </message>
    <message>
      <source>the shape of the land</source>
      <translation>地形</translation>
    </message>
    <message>
      <source>the roads</source>
      <translation>道路</translation>
    </message>
    <message>
      <source>“{}”</source>
      <translation>“{}”</translation>
    </message>
    <message>
      <source>Where building goes follows past growth, going by {factors}.</source>
      <translation>建设位置遵循以往的增长规律，考虑的因素为{factors}。</translation>
    </message>
    <message>
      <source>With a map of only one date, building goes where it did in other cities, going by {factors}.</source>
      <translation>由于只有一个年份的地图，建设的位置参照其他城市的规律，依据{factors}。</translation>
    </message>
    <message>
      <source>the nearness of the town</source>
      <translation>距建成区的远近</translation>
    </message>
    <message>
      <source>Nothing is built on {land}.</source>
      <translation>{land}范围内不作任何建设。</translation>
    </message>
    <message>
      <source>Nothing is built where the plan gives no density.</source>
      <translation>规划未给出密度的地方不作任何建设。</translation>
    </message>
    <message>
      <source>No land was marked as closed to building.</source>
      <translation>没有将任何土地划为禁建区。</translation>
    </message>
    <message>
      <source>The kinds of land that are never built on stay as they are.</source>
      <translation>禁止建设的地类保持不变。</translation>
    </message>
    <message>
      <source>Nothing that is built is ever cleared. Prices, ownership and new policies are not known to the forecast.</source>
      <translation>已建成的用地不会拆除腾退。预测未考虑价格、权属和新出台的政策。</translation>
    </message>
    <message>
      <source>What each scenario changes is assumed, and has not been tested.</source>
      <translation>各情景带来的变化均为假设，未经检验。</translation>
    </message>
    <message>
      <source>Maps of the built-up land in {years}.</source>
      <translation>各期建设用地分布图，年份为{years}。</translation>
    </message>
    <message>
      <source>Slope</source>
      <translation>坡度</translation>
    </message>
    <message>
      <source>Other layers: {names}.</source>
      <translation>其他图层：{names}。</translation>
    </message>
    <message>
      <source>the map of {}</source>
      <translation>{}年的地图</translation>
    </message>
    <message>
      <source>{year}: {area} km² new</source>
      <translation>{year}年：新增{area} km²</translation>
    </message>
    <message>
      <source>Step {year}: {area} km² new</source>
      <translation>第{year}步：新增{area} km²</translation>
    </message>
    <message>
      <source>New urban area (km²)</source>
      <translation>新增建设用地（km²）</translation>
    </message>
    <message>
      <source>Demo region (synthetic)</source>
      <translation>演示区域（虚构）</translation>
    </message>
    <message>
      <source>The tools need Python packages that QGIS lacks: {}.</source>
      <translation>工具需要以下 Python 包，但 QGIS 中没有：{}。</translation>
    </message>
    <message>
      <source>Install Python Packages for Urban Growth</source>
      <translation>为 Urban Growth 安装 Python 包</translation>
    </message>
    <message>
      <source>No package seems to be lacking. Install checks each, and repairs.</source>
      <translation>似乎没有缺少的包。点击“安装”可逐一检查并修复。</translation>
    </message>
    <message>
      <source>Install</source>
      <translation>安装</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>关闭</translation>
    </message>
    <message>
      <source>Only without a network: a folder of wheels</source>
      <translation>仅在无网络时使用：wheel 文件夹</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>取消</translation>
    </message>
    <message>
      <source>The tools are ready. There is no need to restart QGIS.</source>
      <translation>工具已就绪，无需重启 QGIS。</translation>
    </message>
    <message>
      <source>Cancelled. Nothing was installed.</source>
      <translation>已取消，未安装任何内容。</translation>
    </message>
    <message>
      <source>The installation failed. The log says why, and what to do.</source>
      <translation>安装失败。原因和解决办法请查看日志。</translation>
    </message>
    <message>
      <source>{some} and {last}</source>
      <translation>{some}和{last}</translation>
    </message>
    <message>
      <source>, </source>
      <translation>、</translation>
    </message>
    <message>
      <source>{value} ({low} to {high})</source>
      <translation>{value}（{low}至{high}）</translation>
    </message>
    <message>
      <source>Study Panel</source>
      <translation>研究面板</translation>
    </message>
    <message>
      <source>Open the Demo Project</source>
      <translation>打开演示工程</translation>
    </message>
    <message>
      <source>Forecast Urban Growth…</source>
      <translation>预测城市增长…</translation>
    </message>
    <message>
      <source>Growth Over Time</source>
      <translation>增长过程</translation>
    </message>
    <message>
      <source>Copy Workflows to the Modeler</source>
      <translation>将工作流复制到模型构建器</translation>
    </message>
    <message>
      <source>Reload My Models</source>
      <translation>重新加载我的模型</translation>
    </message>
    <message>
      <source>Install Python Packages…</source>
      <translation>安装 Python 包…</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>使用手册</translation>
    </message>
    <message>
      <source>Install…</source>
      <translation>安装…</translation>
    </message>
    <message>
      <source>The toolbox is up to date.</source>
      <translation>工具箱已是最新。</translation>
    </message>
    <message>
      <source>Making the demo region…</source>
      <translation>正在生成演示区域…</translation>
    </message>
    <message>
      <source>This copy of the plugin has no manual. Install the ZIP that “make plugin” builds.</source>
      <translation>此插件副本不含使用手册。请安装由“make plugin”生成的 ZIP 文件。</translation>
    </message>
    <message>
      <source>No web browser could be started. Open {} in one.</source>
      <translation>无法启动浏览器。请在浏览器中打开 {}。</translation>
    </message>
    <message>
      <source>Copies to edit are under Models in the Processing Toolbox. Their files are in {}.</source>
      <translation>可编辑的副本位于数据处理工具箱的“模型”下，其文件保存在 {}。</translation>
    </message>
    <message>
      <source>the stated population</source>
      <translation>设定的人口</translation>
    </message>
    <message>
      <source>the stated area</source>
      <translation>设定的面积</translation>
    </message>
    <message>
      <source>The year-built layer to play</source>
      <translation>要播放的建成年份图层</translation>
    </message>
    <message>
      <source>Year</source>
      <translation>年份</translation>
    </message>
    <message>
      <source>Play or pause</source>
      <translation>播放或暂停</translation>
    </message>
    <message>
      <source>Show all years and the other results again</source>
      <translation>重新显示所有年份和其他结果</translation>
    </message>
    <message>
      <source>Export an animation…</source>
      <translation>导出动画…</translation>
    </message>
    <message>
      <source>Nothing was built in this layer.</source>
      <translation>此图层中没有新增建设用地。</translation>
    </message>
    <message>
      <source>Run a forecast or a simulation with the Year built output, or add such a layer.</source>
      <translation>请运行预测或模拟并输出“建成年份”，或添加一个此类图层。</translation>
    </message>
    <message>
      <source>Animated GIF (*.gif)</source>
      <translation>GIF 动画 (*.gif)</translation>
    </message>
    <message>
      <source>Animated PNG (*.png)</source>
      <translation>PNG 动画 (*.png)</translation>
    </message>
    <message>
      <source>Export Animation</source>
      <translation>导出动画</translation>
    </message>
    <message>
      <source>The animation is in {}.</source>
      <translation>动画已保存至 {}。</translation>
    </message>
    <message>
      <source>a Python that can run them</source>
      <translation>能运行这些包的 Python</translation>
    </message>
    <message>
      <source>Data: {}</source>
      <translation>数据来源：{}</translation>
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
      <translation>地图单位</translation>
    </message>
    <message>
      <source>Built up at the start</source>
      <translation>基期建成区</translation>
    </message>
    <message>
      <source>Newly built</source>
      <translation>新增建设用地</translation>
    </message>
    <message>
      <source>Outside the study area</source>
      <translation>研究范围外</translation>
    </message>
    <message>
      <source>it is a folder</source>
      <translation>这是一个文件夹</translation>
    </message>
    <message>
      <source>{path} could not be written ({cause}). Choose another folder or name.</source>
      <translation>无法写入 {path}（{cause}）。请换一个文件夹或文件名。</translation>
    </message>
    <message>
      <source>Check the Classes and Years</source>
      <translation>检查地类和年份</translation>
    </message>
    <message>
      <source>Change the Amount</source>
      <translation>修改规模</translation>
    </message>
    <message>
      <source>Driver</source>
      <translation>驱动因子</translation>
    </message>
    <message>
      <source>Use {layer} as: {use}</source>
      <translation>将{layer}用作：{use}</translation>
    </message>
    <message>
      <source>Do Not Use {layer}</source>
      <translation>不使用{layer}</translation>
    </message>
    <message>
      <source>{layer} Is Right as It Is</source>
      <translation>确认{layer}无误</translation>
    </message>
    <message>
      <source>The trend goes on</source>
      <translation>延续现有趋势</translation>
    </message>
    <message>
      <source>An area that I state</source>
      <translation>设定面积</translation>
    </message>
    <message>
      <source>A population that I state</source>
      <translation>设定人口</translation>
    </message>
    <message>
      <source>New homes that I state</source>
      <translation>设定新增住房</translation>
    </message>
    <message>
      <source>A table of people</source>
      <translation>使用人口表</translation>
    </message>
    <message>
      <source> km²</source>
      <translation> km²</translation>
    </message>
    <message>
      <source>Not stated</source>
      <translation>未设定</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>选择…</translation>
    </message>
    <message>
      <source>New urban area</source>
      <translation>新增建设用地</translation>
    </message>
    <message>
      <source>People at the start</source>
      <translation>基期人口</translation>
    </message>
    <message>
      <source>People in the end year</source>
      <translation>目标年人口</translation>
    </message>
    <message>
      <source>People in a home</source>
      <translation>户均人数</translation>
    </message>
    <message>
      <source>Amount of growth</source>
      <translation>增长规模</translation>
    </message>
    <message>
      <source>People in {}</source>
      <translation>{}年人口</translation>
    </message>
    <message>
      <source>As the population layer</source>
      <translation>同人口图层</translation>
    </message>
    <message>
      <source>No table is chosen.</source>
      <translation>尚未选择表格。</translation>
    </message>
    <message>
      <source>Tables (*.csv *.xlsx *.ods)</source>
      <translation>表格 (*.csv *.xlsx *.ods)</translation>
    </message>
    <message>
      <source>Urban at the start</source>
      <translation>基期建设用地</translation>
    </message>
    <message>
      <source>Urban in the baseline</source>
      <translation>基准情景的建设用地</translation>
    </message>
    <message>
      <source>Veil over the land cover</source>
      <translation>土地覆盖淡化层</translation>
    </message>
    <message>
      <source>As the baseline</source>
      <translation>同基准情景</translation>
    </message>
    <message>
      <source>Type how much this scenario builds in all, or 0 for the baseline's amount.</source>
      <translation>输入本情景的建设总规模；输入0则采用基准情景的规模。</translation>
    </message>
    <message>
      <source>Draw on the Map</source>
      <translation>在地图上绘制</translation>
    </message>
    <message>
      <source>Pick a Layer</source>
      <translation>选择图层</translation>
    </message>
    <message>
      <source>This scenario's changes</source>
      <translation>本情景的调整项</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>移除</translation>
    </message>
    <message>
      <source>Remove the chosen change from this scenario</source>
      <translation>从本情景中移除所选调整项</translation>
    </message>
    <message>
      <source>Left to the model</source>
      <translation>由模型确定</translation>
    </message>
    <message>
      <source>How many times a new road multiplies the odds of being built beside it.</source>
      <translation>新建道路使沿线被开发建设的几率变为原来的多少倍。</translation>
    </message>
    <message>
      <source>How many times the odds of being built are multiplied in a growth area.</source>
      <translation>重点发展区内被开发建设的几率变为原来的多少倍。</translation>
    </message>
    <message>
      <source>Pull of new roads</source>
      <translation>新建道路吸引力</translation>
    </message>
    <message>
      <source>Pull of growth areas</source>
      <translation>重点发展区吸引力</translation>
    </message>
    <message>
      <source>From the start</source>
      <translation>自基期起</translation>
    </message>
    <message>
      <source>The year in which the chosen change opens or applies, or by which it is built.</source>
      <translation>所选调整项的通车年份、生效年份或建成期限。</translation>
    </message>
    <message>
      <source>Its year</source>
      <translation>实施年份</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>名称</translation>
    </message>
    <message>
      <source>Add a change</source>
      <translation>添加调整项</translation>
    </message>
    <message>
      <source>(removed)</source>
      <translation>（已移除）</translation>
    </message>
    <message>
      <source>The project has no unused layer of this kind</source>
      <translation>工程中没有尚未使用的此类图层</translation>
    </message>
    <message>
      <source>Click each corner, then right-click to finish. Esc gives up.</source>
      <translation>依次单击各个拐点，右键单击完成，按 Esc 键放弃。</translation>
    </message>
    <message>
      <source>Protected area</source>
      <translation>保护区</translation>
    </message>
    <message>
      <source>Nothing new is built in it, so its growth goes elsewhere.</source>
      <translation>区内不再新增建设，本会发生在区内的增长转移到别处。</translation>
    </message>
    <message>
      <source>It applies from {year}.</source>
      <translation>自{year}年起生效。</translation>
    </message>
    <message>
      <source>New road</source>
      <translation>新建道路</translation>
    </message>
    <message>
      <source>It can draw growth to the land beside it.</source>
      <translation>可能带动沿线土地的开发建设。</translation>
    </message>
    <message>
      <source>It opens in {year}.</source>
      <translation>{year}年通车。</translation>
    </message>
    <message>
      <source>Growth area</source>
      <translation>重点发展区</translation>
    </message>
    <message>
      <source>Land in it is more likely to be built.</source>
      <translation>区内土地更有可能被开发建设。</translation>
    </message>
    <message>
      <source>Committed land</source>
      <translation>已批用地</translation>
    </message>
    <message>
      <source>Land in it is certain to be built.</source>
      <translation>其中的土地一定会被开发建设。</translation>
    </message>
    <message>
      <source>It is built by {year}.</source>
      <translation>最迟于{year}年建成。</translation>
    </message>
    <message>
      <source>Urban area (km²)</source>
      <translation>建设用地面积（km²）</translation>
    </message>
    <message>
      <source>{year}: {area} km²</source>
      <translation>{year}年：{area} km²</translation>
    </message>
    <message>
      <source>Urban classes</source>
      <translation>建设用地地类</translation>
    </message>
    <message>
      <source>Class</source>
      <translation>地类</translation>
    </message>
    <message>
      <source>Urban</source>
      <translation>建设用地</translation>
    </message>
    <message>
      <source>Never built</source>
      <translation>禁止建设</translation>
    </message>
    <message>
      <source>Optional, like 2, 21-24</source>
      <translation>可选，如 2, 21-24</translation>
    </message>
    <message>
      <source>Which values are urban, like 2, 21-24 or &gt;=1500.</source>
      <translation>哪些值表示建设用地，如 2, 21-24 或 &gt;=1500。</translation>
    </message>
    <message>
      <source>Urban values</source>
      <translation>建设用地值</translation>
    </message>
    <message>
      <source>Tick the classes of {}. Double-click one to name it.</source>
      <translation>请勾选{}的地类。双击可为地类命名。</translation>
    </message>
    <message>
      <source>Value {}</source>
      <translation>值{}</translation>
    </message>
    <message>
      <source>Comparing…</source>
      <translation>正在对比…</translation>
    </message>
    <message>
      <source>All classes of land cover</source>
      <translation>全部土地覆盖地类</translation>
    </message>
    <message>
      <source>What to forecast</source>
      <translation>预测对象</translation>
    </message>
    <message>
      <source> m</source>
      <translation> m</translation>
    </message>
    <message>
      <source>As the maps</source>
      <translation>同地图</translation>
    </message>
    <message>
      <source>Larger cells make a large region faster.</source>
      <translation>区域较大时，增大像元可加快运算。</translation>
    </message>
    <message>
      <source>Cell size</source>
      <translation>像元大小</translation>
    </message>
    <message>
      <source>Check the Data</source>
      <translation>检查数据</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>报告</translation>
    </message>
    <message>
      <source>Next</source>
      <translation>下一步</translation>
    </message>
    <message>
      <source>Check each layer's use and year. It takes two dates to test a forecast.</source>
      <translation>请核对各图层的用途和年份。检验预测需要两期地图。</translation>
    </message>
    <message>
      <source>A study starts from maps of urban land or land cover, best of several dates. Add yours to the project and choose Urban map beside each. Or get open data for your city, or try the demo.</source>
      <translation>研究需从建设用地图或土地覆盖图入手，最好有多期。请将地图添加到工程，并在每幅图旁选择“建设用地图”。也可以获取所在城市的开放数据，或试用演示数据。</translation>
    </message>
    <message>
      <source>Show the layers that are not used ({})</source>
      <translation>显示未使用的图层（{}）</translation>
    </message>
    <message>
      <source>{urban} km² is urban at the last date, and {open} km² is left to build on.</source>
      <translation>最新一期的建设用地为{urban} km²，尚有{open} km²可供建设。</translation>
    </message>
    <message>
      <source>See the warnings beside the layers above.</source>
      <translation>请查看上方各图层旁的警告。</translation>
    </message>
    <message>
      <source>No class is urban. In the step Data, tick Urban beside at least one.</source>
      <translation>尚无地类被设为建设用地。请在“数据”步骤中，至少为一个地类勾选“建设用地”。</translation>
    </message>
    <message>
      <source>Checking the data…</source>
      <translation>正在检查数据…</translation>
    </message>
    <message>
      <source>Urban Growth Study</source>
      <translation>城市增长研究</translation>
    </message>
    <message>
      <source>Steps</source>
      <translation>步骤</translation>
    </message>
    <message>
      <source>&amp;1 Data</source>
      <translation>&amp;1 数据</translation>
    </message>
    <message>
      <source>&amp;2 Forecast</source>
      <translation>&amp;2 预测</translation>
    </message>
    <message>
      <source>&amp;3 Scenarios</source>
      <translation>&amp;3 情景</translation>
    </message>
    <message>
      <source>&amp;4 Share</source>
      <translation>&amp;4 分享</translation>
    </message>
    <message>
      <source>Progress</source>
      <translation>进度</translation>
    </message>
    <message>
      <source>Copy as Command</source>
      <translation>复制为命令</translation>
    </message>
    <message>
      <source>Copy this step's last run as a qgis_process line</source>
      <translation>将本步骤的上一次运行复制为 qgis_process 命令</translation>
    </message>
    <message>
      <source>The command is on the clipboard. Paste it into a terminal.</source>
      <translation>命令已复制到剪贴板，请粘贴到终端。</translation>
    </message>
    <message>
      <source>A terminal cannot repeat this run. Paste the command into the Python console.</source>
      <translation>这次运行无法在终端中重现。请将命令粘贴到 Python 控制台。</translation>
    </message>
    <message>
      <source>City, country</source>
      <translation>城市, 国家（英文）</translation>
    </message>
    <message>
      <source>City</source>
      <translation>城市</translation>
    </message>
    <message>
      <source>Get Data</source>
      <translation>获取数据</translation>
    </message>
    <message>
      <source>Download open data for this city</source>
      <translation>下载该城市的开放数据</translation>
    </message>
    <message>
      <source>Show the settings of the download</source>
      <translation>显示下载设置</translation>
    </message>
    <message>
      <source>For This Map…</source>
      <translation>按当前地图…</translation>
    </message>
    <message>
      <source>Download open data for what the map shows</source>
      <translation>下载当前地图范围内的开放数据</translation>
    </message>
    <message>
      <source>Use the Demo</source>
      <translation>使用演示数据</translation>
    </message>
    <message>
      <source>Add a synthetic region to try the steps on</source>
      <translation>添加一个虚构区域，用来试用各个步骤</translation>
    </message>
    <message>
      <source>Type the city's name, with its country if others share that.</source>
      <translation>请输入城市的英文名称；如有同名城市，请加上国家。</translation>
    </message>
    <message>
      <source>Downloading, which can take some minutes…</source>
      <translation>正在下载，可能需要几分钟…</translation>
    </message>
    <message>
      <source>The map shows no place yet. Add a base map or your city's boundary, and zoom to the city.</source>
      <translation>地图尚未显示任何地点。请添加底图或城市边界，并缩放至该城市。</translation>
    </message>
    <message>
      <source>20 years on</source>
      <translation>20年后</translation>
    </message>
    <message>
      <source>Show the figures of the test</source>
      <translation>显示检验指标</translation>
    </message>
    <message>
      <source>Save the project first to keep the results beside it, and not in your QGIS profile.</source>
      <translation>请先保存工程，这样结果会存放在工程文件旁，而不是 QGIS 用户配置文件夹中。</translation>
    </message>
    <message>
      <source>Run the Forecast</source>
      <translation>运行预测</translation>
    </message>
    <message>
      <source>End year</source>
      <translation>目标年</translation>
    </message>
    <message>
      <source>The land that these people need is worked out by the forecast.</source>
      <translation>这些人口所需的用地将在预测时算出。</translation>
    </message>
    <message>
      <source>The trend adds {area} km² by {year}. There is about an 80% chance that between {low} and {high} km² is added, which is the shaded range.</source>
      <translation>按现有趋势，到{year}年将新增{area} km²。新增面积约有80%的可能在{low}至{high} km²之间，即图中的阴影区间。</translation>
    </message>
    <message>
      <source>These maps show no past growth to go by. State an area, or add an earlier map.</source>
      <translation>这些地图没有反映出可供参考的以往增长。请设定面积，或添加更早的地图。</translation>
    </message>
    <message>
      <source>The trend is drawn here once the data has been checked.</source>
      <translation>检查数据后，此处将显示趋势。</translation>
    </message>
    <message>
      <source>These layers are not used until you answer the question in the step Data: {}.</source>
      <translation>以下图层需先在“数据”步骤中回答相应问题，才会被使用：{}。</translation>
    </message>
    <message>
      <source>The data or the settings have changed since this forecast. Run it again.</source>
      <translation>本次预测完成后，数据或设置已有改动。请重新运行。</translation>
    </message>
    <message>
      <source>But it may mislead.</source>
      <translation>但这一结果可能造成误导。</translation>
    </message>
    <message>
      <source>Fitting, testing and forecasting…</source>
      <translation>正在拟合、检验和预测…</translation>
    </message>
    <message>
      <source>In which unit is this slope?</source>
      <translation>此坡度的单位是什么？</translation>
    </message>
    <message>
      <source>What does this layer show?</source>
      <translation>此图层表示什么？</translation>
    </message>
    <message>
      <source>Not used</source>
      <translation>不使用</translation>
    </message>
    <message>
      <source>Year?</source>
      <translation>年份？</translation>
    </message>
    <message>
      <source>It is right as it is</source>
      <translation>确认无误</translation>
    </message>
    <message>
      <source>Confirm {}</source>
      <translation>确认{}</translation>
    </message>
    <message>
      <source>Use of {}</source>
      <translation>{}的用途</translation>
    </message>
    <message>
      <source>Year of {}</source>
      <translation>{}的年份</translation>
    </message>
    <message>
      <source>The date of the map. A map of the year in which land was built needs none.</source>
      <translation>地图对应的年份。建成年份图无需填写。</translation>
    </message>
    <message>
      <source>Yearly from 2017 (Esri)</source>
      <translation>2017年起逐年 (Esri)</translation>
    </message>
    <message>
      <source>1985 to 2015 (WSF)</source>
      <translation>1985至2015年 (WSF)</translation>
    </message>
    <message>
      <source>1975 to 2020 (GHSL)</source>
      <translation>1975至2020年 (GHSL)</translation>
    </message>
    <message>
      <source>Baseline</source>
      <translation>基准情景</translation>
    </message>
    <message>
      <source>No layer is an urban map. In the step Data, choose Urban map beside at least one.</source>
      <translation>尚无图层被设为建设用地图。请在“数据”步骤中，至少为一个图层选择“建设用地图”。</translation>
    </message>
    <message>
      <source>{} has no year. Give it one in the step Data.</source>
      <translation>{}没有年份。请在“数据”步骤中填写。</translation>
    </message>
    <message>
      <source>Say how many people live in a home, in the step Forecast.</source>
      <translation>请在“预测”步骤中填写户均人数。</translation>
    </message>
    <message>
      <source>The table of people is missing. Choose one in the step Forecast.</source>
      <translation>缺少人口表。请在“预测”步骤中选择。</translation>
    </message>
    <message>
      <source>Check the data first, so that the year of the start is known.</source>
      <translation>请先检查数据，以确定基期年。</translation>
    </message>
    <message>
      <source>State the people at the start, and the people or new homes to come, in the step Forecast.</source>
      <translation>请在“预测”步骤中填写基期人口，以及未来的人口或新增住房。</translation>
    </message>
    <message>
      <source>A scenario changes the baseline. Run that first, in the step Forecast.</source>
      <translation>情景是在基准情景上作调整。请先在“预测”步骤中运行基准情景。</translation>
    </message>
    <message>
      <source>A layer of {} is no longer in the project. Remove it from the scenario's changes.</source>
      <translation>“{}”的某个图层已不在工程中。请将其从该情景的调整项中移除。</translation>
    </message>
    <message>
      <source>{} changes nothing yet. Draw on the map, pick a layer, or state another amount.</source>
      <translation>“{}”尚未作任何调整。请在地图上绘制、选择图层，或另设规模。</translation>
    </message>
    <message>
      <source>Urban map</source>
      <translation>建设用地图</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>高程</translation>
    </message>
    <message>
      <source>Slope in %</source>
      <translation>坡度（%）</translation>
    </message>
    <message>
      <source>Slope in degrees</source>
      <translation>坡度（度）</translation>
    </message>
    <message>
      <source>Never built where 0</source>
      <translation>0值处禁止建设</translation>
    </message>
    <message>
      <source>Population</source>
      <translation>人口</translation>
    </message>
    <message>
      <source>Planned homes a hectare</source>
      <translation>规划每公顷住房套数</translation>
    </message>
    <message>
      <source>Runs</source>
      <translation>预测方案列表</translation>
    </message>
    <message>
      <source>Run</source>
      <translation>预测方案</translation>
    </message>
    <message>
      <source>New km²</source>
      <translation>新增（km²）</translation>
    </message>
    <message>
      <source>New Scenario</source>
      <translation>新建情景</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>删除</translation>
    </message>
    <message>
      <source>Take this scenario off the list. Its files stay.</source>
      <translation>从列表中删除此情景，其文件仍会保留。</translation>
    </message>
    <message>
      <source>Show its difference from the baseline</source>
      <translation>显示与基准情景的差异</translation>
    </message>
    <message>
      <source>Scenario's Report</source>
      <translation>情景报告</translation>
    </message>
    <message>
      <source>Comparison's Report</source>
      <translation>对比报告</translation>
    </message>
    <message>
      <source>Run the Scenario</source>
      <translation>运行情景</translation>
    </message>
    <message>
      <source>Compare</source>
      <translation>对比</translation>
    </message>
    <message>
      <source>Set every scenario that is up to date beside the baseline</source>
      <translation>将所有未过期的情景与基准情景对比</translation>
    </message>
    <message>
      <source>Not run</source>
      <translation>未运行</translation>
    </message>
    <message>
      <source>Out of date</source>
      <translation>已过期</translation>
    </message>
    <message>
      <source>A scenario is the baseline with something changed. Choose a run to see its map.</source>
      <translation>情景就是对基准情景作某些调整。选择一个预测方案即可查看其地图。</translation>
    </message>
    <message>
      <source>Scenario {}</source>
      <translation>情景{}</translation>
    </message>
    <message>
      <source>Running {}…</source>
      <translation>正在运行“{}”…</translation>
    </message>
    <message>
      <source>This project's study is damaged or from a later version. Any change here starts a new one.</source>
      <translation>此工程中的研究已损坏，或由更高版本创建。在此作任何改动都会开始一项新的研究。</translation>
    </message>
    <message>
      <source>The study's files cannot be written ({}). Save the project in a folder that you can write to.</source>
      <translation>无法写入研究文件（{}）。请将工程保存到有写入权限的文件夹。</translation>
    </message>
    <message>
      <source>The tool stopped without saying why. Try it from the toolbox.</source>
      <translation>工具已停止，但未给出原因。请尝试从工具箱运行。</translation>
    </message>
    <message>
      <source>The scenarios in the brief</source>
      <translation>纳入简报的情景</translation>
    </message>
    <message>
      <source>Draw the maps on the project's base map</source>
      <translation>以工程的底图为背景绘图</translation>
    </message>
    <message>
      <source>Open as a Layout</source>
      <translation>作为布局打开</translation>
    </message>
    <message>
      <source>Add a print layout to the project, to edit</source>
      <translation>向工程添加打印布局，以便编辑</translation>
    </message>
    <message>
      <source>Export a PDF…</source>
      <translation>导出 PDF…</translation>
    </message>
    <message>
      <source>Export an Animation…</source>
      <translation>导出动画…</translation>
    </message>
    <message>
      <source>The brief</source>
      <translation>简报</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>标题</translation>
    </message>
    <message>
      <source>Growth year by year</source>
      <translation>逐年增长</translation>
    </message>
    <message>
      <source>The animation shows one possible future, framed as the map is now.</source>
      <translation>动画展示一种可能的未来，画面范围与当前地图一致。</translation>
    </message>
    <message>
      <source>A few pages for a council: the findings, each ticked scenario, tables, and how far to trust them.</source>
      <translation>供决策者阅读的几页材料，包括主要结论、勾选的各个情景、表格及可信程度。</translation>
    </message>
    <message>
      <source>There is nothing to share until a forecast has run.</source>
      <translation>运行预测后才有可分享的内容。</translation>
    </message>
    <message>
      <source>Scenarios that are out of date or have not been run are left out.</source>
      <translation>已过期或未运行的情景不会纳入。</translation>
    </message>
    <message>
      <source>The layout is under Project &gt; Layouts.</source>
      <translation>布局位于“工程 &gt; 布局”下。</translation>
    </message>
    <message>
      <source>Export a PDF</source>
      <translation>导出 PDF</translation>
    </message>
    <message>
      <source>PDF (*.pdf)</source>
      <translation>PDF (*.pdf)</translation>
    </message>
    <message>
      <source>The PDF is {}.</source>
      <translation>PDF 已保存至 {}。</translation>
    </message>
    <message>
      <source>Exporting the PDF…</source>
      <translation>正在导出 PDF…</translation>
    </message>
    <message>
      <source>{} has no year-built map with growth in it. Run it again, with an amount above 0.</source>
      <translation>“{}”没有含新增用地的建成年份图。请将规模设为大于0，再重新运行。</translation>
    </message>
    <message>
      <source>{name}: one possible future, and not a prediction. The new building expected in all is {area}.</source>
      <translation>{name}：仅为一种可能的未来，并非确切预测。预计新增建设用地共{area}。</translation>
    </message>
    <message>
      <source>The report is no longer there. Run this step again.</source>
      <translation>报告已不存在。请重新运行此步骤。</translation>
    </message>
    <message>
      <source>No browser could be started. The report is {}.</source>
      <translation>无法启动浏览器。报告位于 {}。</translation>
    </message>
    <message>
      <source>Choose one of the layer's fields (Alt+Down)</source>
      <translation>选择图层中的一个字段（Alt+↓）</translation>
    </message>
    <message>
      <source>Choose a field, or type its name</source>
      <translation>选择字段，或输入字段名</translation>
    </message>
    <message>
      <source>{} has no vector layer with fields</source>
      <translation>“{}”中没有带字段的矢量图层</translation>
    </message>
    <message>
      <source>Selected features only</source>
      <translation>仅选中的要素</translation>
    </message>
    <message>
      <source>Of each vector layer that has a selection, use only that.</source>
      <translation>对有选中要素的矢量图层，只使用选中的部分。</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>参数</translation>
    </message>
    <message>
      <source>Outputs</source>
      <translation>输出</translation>
    </message>
    <message>
      <source>Advanced parameters</source>
      <translation>高级参数</translation>
    </message>
    <message>
      <source>Further outputs</source>
      <translation>其他输出</translation>
    </message>
    <message>
      <source>{label} ({name}) is missing. {help}</source>
      <translation>缺少“{label}”({name})。{help}</translation>
    </message>
    <message>
      <source>Selected features only (SELECTED_ONLY) has no effect: no input layer has a selection, so all features are used. Select some, or turn it off.</source>
      <translation>“仅选中的要素”(SELECTED_ONLY)不起作用：输入图层均没有选中的要素，因此使用全部要素。请选中一些要素，或关闭此选项。</translation>
    </message>
    <message>
      <source>{tool} has no parameter {name}, so it is ignored. Check its spelling.</source>
      <translation>{tool}没有参数 {name}，已将其忽略。请检查拼写。</translation>
    </message>
    <message>
      <source>The outputs could not be written ({}). Free some space or choose another folder.</source>
      <translation>无法写入输出（{}）。请释放磁盘空间，或另选文件夹。</translation>
    </message>
    <message>
      <source>Your own models were left out. {cause}</source>
      <translation>未加载您的自定义模型。{cause}</translation>
    </message>
    <message>
      <source>Reading took over {} s</source>
      <translation>读取耗时超过{}秒</translation>
    </message>
    <message>
      <source>The model in {file} was left out. {cause}. Correct or remove it.</source>
      <translation>未加载 {file} 中的模型。{cause}。请修正或移除该模型。</translation>
    </message>
    <message>
      <source>Python stopped while reading it</source>
      <translation>Python 在读取时中止</translation>
    </message>
    <message>
      <source>CSV files (*.csv)</source>
      <translation>CSV 文件 (*.csv)</translation>
    </message>
    <message>
      <source>HTML files (*.html)</source>
      <translation>HTML 文件 (*.html)</translation>
    </message>
    <message>
      <source>Model files (*.json)</source>
      <translation>模型文件 (*.json)</translation>
    </message>
    <message>
      <source>Python could not be started from {path} ({cause}). {remedy}</source>
      <translation>无法从 {path} 启动 Python（{cause}）。{remedy}</translation>
    </message>
    <message>
      <source>The system stopped the run, probably for lack of memory. Use a larger Cell size or fewer Workers.</source>
      <translation>系统终止了运行，可能是内存不足。请增大“像元大小”或减少“并行进程数”。</translation>
    </message>
    <message>
      <source>The run ended unexpectedly (code {code}). Earlier outputs are unchanged. The Python packages may be at fault. {remedy}</source>
      <translation>运行意外结束（代码 {code}）。此前的输出未受影响。问题可能出在 Python 包上。{remedy}</translation>
    </message>
    <message>
      <source>Repair the Python that URBAN_GROWTH_PYTHON names, or unset that variable.</source>
      <translation>请修复 URBAN_GROWTH_PYTHON 所指定的 Python，或取消该环境变量。</translation>
    </message>
    <message>
      <source>Choose Plugins &gt; Urban Growth &gt; Install Python Packages, or run: qgis_process run urbangrowth:install_packages</source>
      <translation>请选择“插件 &gt; Urban Growth &gt; 安装 Python 包”，或运行：qgis_process run urbangrowth:install_packages</translation>
    </message>
    <message>
      <source>Urban Growth needs Python packages that {python} lacks: {names}. {remedy}</source>
      <translation>Urban Growth 需要以下 Python 包，但 {python} 中没有：{names}。{remedy}</translation>
    </message>
    <message>
      <source>Checking the packages, and compiling for this computer…</source>
      <translation>正在检查各个包，并为本机编译…</translation>
    </message>
    <message>
      <source>Checking…</source>
      <translation>正在检查…</translation>
    </message>
    <message>
      <source>a working Python ({})</source>
      <translation>可正常运行的 Python（{}）</translation>
    </message>
    <message>
      <source>Nothing was installed, as the packages have no wheels for this system ({}). Install them with the system's own package manager, or set URBAN_GROWTH_PYTHON to a Python that has them.</source>
      <translation>未安装任何内容，因为这些包没有适用于本系统（{}）的 wheel 文件。请用系统自带的包管理器安装，或将 URBAN_GROWTH_PYTHON 设为已装有这些包的 Python。</translation>
    </message>
    <message>
      <source>Nothing was installed, as the disk that holds {} has less than 1.2 GB free. Free some space.</source>
      <translation>未安装任何内容，因为 {} 所在磁盘的可用空间不足1.2 GB。请释放一些空间。</translation>
    </message>
    <message>
      <source>Fetching the installer, uv…</source>
      <translation>正在获取安装程序 uv…</translation>
    </message>
    <message>
      <source>Check that {folder} holds every wheel that {pins} lists, for this system.</source>
      <translation>请检查 {folder} 中是否包含 {pins} 所列、适用于本系统的全部 wheel 文件。</translation>
    </message>
    <message>
      <source>Check the network, and the proxy under Settings &gt; Options &gt; Network. Without a network, bring a folder of the wheels that {pins} lists.</source>
      <translation>请检查网络，以及“设置 &gt; 选项 &gt; 网络”中的代理。若无网络，请准备一个文件夹，放入 {pins} 所列的 wheel 文件。</translation>
    </message>
    <message>
      <source>Nothing was installed. {advice} The cause was: {cause}</source>
      <translation>未安装任何内容。{advice}原因：{cause}</translation>
    </message>
    <message>
      <source>The new environment lacks {}.</source>
      <translation>新环境中缺少 {}。</translation>
    </message>
    <message>
      <source>Fetching Python {}…</source>
      <translation>正在获取 Python {}…</translation>
    </message>
    <message>
      <source>A standalone Python could not be had: {}</source>
      <translation>无法获取独立版 Python：{}</translation>
    </message>
    <message>
      <source>QGIS's Python failed: {}</source>
      <translation>QGIS 的 Python 运行失败：{}</translation>
    </message>
    <message>
      <source>Downloading and unpacking…</source>
      <translation>正在下载并解压…</translation>
    </message>
    <message>
      <source>Nothing was installed, as there is no folder of wheels at “{}”. Choose the folder that holds them.</source>
      <translation>未安装任何内容，因为“{}”处没有 wheel 文件夹。请选择存放这些文件的文件夹。</translation>
    </message>
    <message>
      <source>Nothing was installed, as this copy of the plugin knows no package index and there is no pip to ask. Install the plugin from the ZIP that `make plugin` builds, or set PIP_INDEX_URL.</source>
      <translation>未安装任何内容，因为此插件副本未配置软件包索引，也没有可供查询的 pip。请用 `make plugin` 生成的 ZIP 文件安装插件，或设置 PIP_INDEX_URL。</translation>
    </message>
    <message>
      <source>The wheel of uv {} for this system was not found.</source>
      <translation>未找到适用于本系统的 uv {} wheel 文件。</translation>
    </message>
    <message>
      <source>The wheel of uv is damaged, or is not the one that was tested.</source>
      <translation>uv 的 wheel 文件已损坏，或不是经过测试的那一个。</translation>
    </message>
    <message>
      <source>Workflows</source>
      <translation>工作流</translation>
    </message>
    <message>
      <source>Set up</source>
      <translation>安装配置</translation>
    </message>
    <message>
      <source>{} is unavailable in QGIS. Repair its data source.</source>
      <translation>{}在 QGIS 中不可用。请修复其数据源。</translation>
    </message>
    <message>
      <source>{} is neither a raster nor a layer of shapes. Choose one that is.</source>
      <translation>{}既不是栅格，也不是带几何图形的图层。请选择这两类图层之一。</translation>
    </message>
    <message>
      <source>{} is a table without shapes, which can only be read as a whole, saved file. Export it as CSV, or run Create Points Layer from Table on it.</source>
      <translation>{}是不带几何图形的表格，只能以已保存的完整文件形式读取。请将其导出为 CSV，或对其运行“从表格创建点图层”。</translation>
    </message>
    <message>
      <source>A tested set of packages is downloaded from the Python Package Index, or the index that pip is set up for: {size} MB, which take about 1 GB. On macOS, and where QGIS's own Python cannot run them, a standalone Python of some 30 MB comes too. All goes into {folder}, which only this plugin uses. QGIS's own packages are not changed. To undo it, delete the environment there.</source>
      <translation>将从 Python 软件包索引（PyPI）或 pip 所配置的索引下载一组经过测试的包，共{size} MB，安装后约占1 GB。在 macOS 上，或 QGIS 自带的 Python 无法运行这些包时，还会下载约30 MB的独立版 Python。所有内容都存放在仅供本插件使用的 {folder} 中，不会改动 QGIS 自带的包。如需撤销，删除其中的环境即可。</translation>
    </message>
    <message>
      <source>Install Python packages</source>
      <translation>安装 Python 包</translation>
    </message>
    <message>
      <source>dependencies</source>
      <translation>依赖</translation>
    </message>
    <message>
      <source>missing</source>
      <translation>缺失</translation>
    </message>
    <message>
      <source>Only say what is lacking</source>
      <translation>仅列出缺少的内容</translation>
    </message>
    <message>
      <source>Folder of wheels, to install without a network</source>
      <translation>wheel 文件夹（用于离线安装）</translation>
    </message>
    <message>
      <source>Packages that were lacking</source>
      <translation>原先缺少的包</translation>
    </message>
    <message>
      <source>Packages that were installed</source>
      <translation>已安装的包</translation>
    </message>
    <message>
      <source>The plugin's folder of packages</source>
      <translation>插件存放包的文件夹</translation>
    </message>
    <message>
      <source>Nothing is lacking.</source>
      <translation>没有缺少的内容。</translation>
    </message>
    <message>
      <source>Lacking: {}.</source>
      <translation>缺少：{}。</translation>
    </message>
    <message>
      <source>The packages are already being installed. Wait until that has finished.</source>
      <translation>这些包正在安装中，请等待安装完成。</translation>
    </message>
    <message>
      <source>Nothing was installed, as {} cannot be written. Make it writable, or use another QGIS profile.</source>
      <translation>未安装任何内容，因为无法写入 {}。请将其设为可写，或改用其他 QGIS 用户配置。</translation>
    </message>
    <message>
      <source>{} is copied through QGIS: {:,} x {:,} cells.</source>
      <translation>通过 QGIS 复制{}：{:,} × {:,}个像元。</translation>
    </message>
    <message>
      <source>{} could not be copied. Export it as GeoTIFF, and use that.</source>
      <translation>无法复制{}。请将其导出为 GeoTIFF 后再使用。</translation>
    </message>
    <message>
      <source>{} is a picture from a map service, with no cell values. Download the data as GeoTIFF.</source>
      <translation>{}是地图服务提供的图片，没有像元值。请下载 GeoTIFF 格式的数据。</translation>
    </message>
    <message>
      <source>the layer {} has unsaved edits</source>
      <translation>图层{}有未保存的编辑</translation>
    </message>
    <message>
      <source>Save the edits to another file or discard them</source>
      <translation>请将编辑内容另存为其他文件，或放弃编辑</translation>
    </message>
    <message>
      <source>If it is right as it is, add {layer} to Confirmed layers (CONFIRMED).</source>
      <translation>若确认无误，请将{layer}加入“已确认的图层”(CONFIRMED)。</translation>
    </message>
    <message>
      <source>The same goes for {layers}.</source>
      <translation>{layers}也有同样的情况。</translation>
    </message>
    <message>
      <source>{some} and {count:,} more</source>
      <translation>{some}及另外{count:,}项</translation>
    </message>
    <message>
      <source>set {option} or end the path in |band=2</source>
      <translation>设置 {option}，或在路径末尾加上 |band=2</translation>
    </message>
    <message>
      <source>end the path in |band=2, or in QGIS show that band alone</source>
      <translation>在路径末尾加上 |band=2，或在 QGIS 中只显示该波段</translation>
    </message>
    <message>
      <source>no data at all</source>
      <translation>空（完全没有数据）</translation>
    </message>
    <message>
      <source>values from {low:.6g} to {high:.6g}</source>
      <translation>{low:.6g}至{high:.6g}</translation>
    </message>
    <message>
      <source>{value:.6g} ({count:,} cells)</source>
      <translation>{value:.6g}（{count:,}个像元）</translation>
    </message>
    <message>
      <source>only the value {value}</source>
      <translation>单一值{value}</translation>
    </message>
    <message>
      <source>the values {values}</source>
      <translation>{values}</translation>
    </message>
    <message>
      <source>It looks like a colour picture: to choose classes by colour, give values like #dc1414.</source>
      <translation>它看起来是一幅彩色图片：如需按颜色选择地类，请填写 #dc1414 这样的值。</translation>
    </message>
    <message>
      <source>{name} ({count:,} cells)</source>
      <translation>{name}（{count:,}个像元）</translation>
    </message>
    <message>
      <source>only the class {name}</source>
      <translation>单一地类{name}</translation>
    </message>
    <message>
      <source>the classes {names}</source>
      <translation>地类{names}</translation>
    </message>
    <message>
      <source>They are left out at every date.</source>
      <translation>这些像元在各期中均不计入。</translation>
    </message>
    <message>
      <source>They are left out.</source>
      <translation>这些像元不计入。</translation>
    </message>
    <message>
      <source>They take its median value.</source>
      <translation>这些像元取该图层的中位数。</translation>
    </message>
    <message>
      <source>excluded</source>
      <translation>被划为禁建区</translation>
    </message>
    <message>
      <source>To settle that, give the dates in Years (YEARS) or Start year (START_YEAR).</source>
      <translation>如需明确，请在“年份”(YEARS)或“基期年”(START_YEAR)中填写年份。</translation>
    </message>
    <message>
      <source>To settle that, give the dates in Years (YEARS).</source>
      <translation>如需明确，请在“年份”(YEARS)中填写各期年份。</translation>
    </message>
    <message>
      <source>To settle that, give the date in Start year (START_YEAR).</source>
      <translation>如需明确，请在“基期年”(START_YEAR)中填写年份。</translation>
    </message>
    <message>
      <source>No cells of {layer} match Urban values ({rule}): in the study area it holds {held}.</source>
      <translation>{layer}中没有符合“建设用地值”（{rule}）的像元：它在研究范围内的取值为{held}。</translation>
    </message>
    <message>
      <source>No cells of {layer} are urban: in the study area it holds {held}.</source>
      <translation>{layer}中没有建设用地像元：它在研究范围内的取值为{held}。</translation>
    </message>
    <message>
      <source>taken as urban</source>
      <translation>被视为建设用地</translation>
    </message>
    <message>
      <source>No cells of the study area are urban in {layer}.</source>
      <translation>在{layer}中，研究范围内没有建设用地像元。</translation>
    </message>
    <message>
      <source>Check Demand unit (DEMAND_UNIT), and the table's row and column.</source>
      <translation>请检查“需求单位”(DEMAND_UNIT)以及表格的行和列。</translation>
    </message>
    <message>
      <source>Check its unit.</source>
      <translation>请检查其单位。</translation>
    </message>
    <message>
      <source> in some zones</source>
      <translation>（限于部分分区）</translation>
    </message>
    <message>
      <source>: only {km2} is open</source>
      <translation>，可用的未建设土地仅有{km2}</translation>
    </message>
    <message>
      <source>It holds {held}. Say which forbid growth in Excluded values (EXCLUDED_VALUES).</source>
      <translation>其取值为{held}。请在“禁建值”(EXCLUDED_VALUES)中指明哪些值表示禁止建设。</translation>
    </message>
    <message>
      <source>Excluded land ({layers})</source>
      <translation>禁建区（{layers}）</translation>
    </message>
    <message>
      <source>, with {share:.0%} of its past growth</source>
      <translation>（涉及以往增长的{share:.0%}）</translation>
    </message>
    <message>
      <source>Check which of its values forbid growth in Excluded values (EXCLUDED_VALUES). A distance belongs in a forecast's DRIVERS.</source>
      <translation>请在“禁建值”(EXCLUDED_VALUES)中核对哪些值表示禁止建设。距离数据应作为预测的DRIVERS。</translation>
    </message>
    <message>
      <source>If 1 marks where building is allowed, as in PLUS and FLUS, set Excluded values (EXCLUDED_VALUES) to 0.</source>
      <translation>如果像 PLUS 和 FLUS 那样用1表示允许建设，请将“禁建值”(EXCLUDED_VALUES)设为0。</translation>
    </message>
    <message>
      <source>If only some of its features forbid growth, choose them with Excluded values (EXCLUDED_VALUES) and Excluded class field. If it marks where building is allowed, give it as Study area.</source>
      <translation>如果只有部分要素禁止建设，请用“禁建值”(EXCLUDED_VALUES)和“禁建区类别字段”加以选择。如果它表示的是允许建设的区域，请将其用作“研究范围”。</translation>
    </message>
    <message>
      <source>hardly slows growth</source>
      <translation>几乎不会减缓增长</translation>
    </message>
    <message>
      <source>may not be what is meant</source>
      <translation>的效果可能并非本意</translation>
    </message>
    <message>
      <source>slope</source>
      <translation>坡度</translation>
    </message>
    <message>
      <source>degrees</source>
      <translation>度</translation>
    </message>
    <message>
      <source>percent</source>
      <translation>百分比</translation>
    </message>
    <message>
      <source>slopes that were scaled from 0 to 1</source>
      <translation>已归一化到0至1的坡度</translation>
    </message>
    <message>
      <source>elevation</source>
      <translation>高程</translation>
    </message>
    <message>
      <source>a mask</source>
      <translation>掩膜</translation>
    </message>
    <message>
      <source>a map of classes</source>
      <translation>分类图</translation>
    </message>
    <message>
      <source>a distance</source>
      <translation>距离</translation>
    </message>
    <message>
      <source>a count of people or buildings</source>
      <translation>人口或建筑物的数量</translation>
    </message>
    <message>
      <source>no data</source>
      <translation>空（无数据）</translation>
    </message>
    <message>
      <source>values from {low:,.6g} to {high:,.6g}</source>
      <translation>{low:,.6g}至{high:,.6g}</translation>
    </message>
    <message>
      <source>{value:g}</source>
      <translation>{value:g}</translation>
    </message>
    <message>
      <source>only the values {values}</source>
      <translation>{values}（无其他值）</translation>
    </message>
    <message>
      <source>Nothing is built where the slope is unknown.</source>
      <translation>坡度未知处不作建设。</translation>
    </message>
    <message>
      <source>They are taken to be open land.</source>
      <translation>这些像元视为未建设土地。</translation>
    </message>
    <message>
      <source>They are open in {other}, and are left out.</source>
      <translation>这些像元在{other}中为未建设土地，不予计入。</translation>
    </message>
    <message>
      <source>off the map or wholly urban</source>
      <translation>位于地图之外或全部为建设用地</translation>
    </message>
    <message>
      <source>off the map</source>
      <translation>位于地图之外</translation>
    </message>
    <message>
      <source>These zones have no data, being {cause}, so their figures are left empty: {zones}.</source>
      <translation>以下分区因{cause}而没有数据，其数值留空：{zones}。</translation>
    </message>
    <message>
      <source>These zones lie partly off the map or on cells without data, so their figures are for the mapped part only: {zones}.</source>
      <translation>以下分区有一部分位于地图之外或无数据的像元上，其数值仅反映有图的部分：{zones}。</translation>
    </message>
    <message>
      <source>Their growth is listed under No data.</source>
      <translation>这些像元上的增长列在“No data”（无数据）项下。</translation>
    </message>
    <message>
      <source>They count as not exposed.</source>
      <translation>这些像元视为不在风险区内。</translation>
    </message>
    <message>
      <source>No walker starts there.</source>
      <translation>不会有游走粒子从那里出发。</translation>
    </message>
    <message>
      <source>The committed land exceeds {amount} by {km2}. It is all built, which leaves nothing for other land there. State a larger amount, or check Committed land (COMMITTED).</source>
      <translation>已批用地比{amount}多出{km2}。这些用地将全部建成，当地其他土地因此分不到增量。请设定更大的规模，或检查“已批用地”(COMMITTED)。</translation>
    </message>
    <message>
      <source>the amount of growth</source>
      <translation>增长规模</translation>
    </message>
    <message>
      <source>the amount of growth in some zones</source>
      <translation>部分分区的增长规模</translation>
    </message>
    <message>
      <source>{layer} gives the land on it only {times:.1f} times the odds, so it draws little or no growth. If you expect more, state Pull of new roads (ROAD_PULL).</source>
      <translation>{layer}仅使所经土地被开发建设的几率变为原来的{times:.1f}倍，对增长的带动很小，甚至没有。如果预期作用更大，请设定“新建道路吸引力”(ROAD_PULL)。</translation>
    </message>
    <message>
      <source>the land outside the zones</source>
      <translation>各分区以外的土地</translation>
    </message>
    <message>
      <source>{zone} ({people:,.0f})</source>
      <translation>{zone}（{people:,.0f}人）</translation>
    </message>
    <message>
      <source>Exclude less land, or raise Infill share (INFILL_SHARE).</source>
      <translation>请缩小禁建区，或提高“存量用地吸纳比例”(INFILL_SHARE)。</translation>
    </message>
    <message>
      <source>Allow higher densities or more land, or raise Infill share (INFILL_SHARE).</source>
      <translation>请允许更高的密度或更多的用地，或提高“存量用地吸纳比例”(INFILL_SHARE)。</translation>
    </message>
    <message>
      <source>, in {zones}</source>
      <translation>，涉及{zones}</translation>
    </message>
    <message>
      <source>{km2} of the committed land has no density, so nobody lives there.</source>
      <translation>已批用地中有{km2}没有密度数据，因此按无人居住处理。</translation>
    </message>
    <message>
      <source>{km2} of the committed land lies on excluded land. It is built all the same, as it has permission. If it should not be, take it out of Committed land (COMMITTED).</source>
      <translation>已批用地中有{km2}位于禁建区内。因已获批，这部分用地仍按建成处理。如果不应建设，请将其从“已批用地”(COMMITTED)中去除。</translation>
    </message>
    <message>
      <source>{km2} of {layer} is due only after {end}, so it is treated like any other land. To count it, choose a later end year.</source>
      <translation>{layer}中有{km2}的建成期限晚于{end}年，因此按一般土地处理。如需计入，请选择更晚的目标年。</translation>
    </message>
    <message>
      <source>urban growth is {km2} short</source>
      <translation>建设用地增长尚缺{km2}</translation>
    </message>
    <message>
      <source>{what} in {year}</source>
      <translation>{year}年{what}</translation>
    </message>
    <message>
      <source>others</source>
      <translation>其他项</translation>
    </message>
    <message>
      <source>{origin} to {target} is {km2} short</source>
      <translation>{origin}转为{target}的面积尚缺{km2}</translation>
    </message>
    <message>
      <source>{name} is {km2} over its total</source>
      <translation>{name}比其目标总量多{km2}</translation>
    </message>
    <message>
      <source>{name} is {km2} under its total</source>
      <translation>{name}比其目标总量少{km2}</translation>
    </message>
    <message>
      <source>Rates of land-cover change come from the rest.</source>
      <translation>土地覆盖的变化速率根据其余部分计算。</translation>
    </message>
    <message>
      <source>They are not scored.</source>
      <translation>这些像元不参与评分。</translation>
    </message>
    <message>
      <source>They count as the least likely.</source>
      <translation>这些像元按可能性最低处理。</translation>
    </message>
    <message>
      <source>{layer} holds {member}, whose name has another year. Where a date is needed, {year} is used.</source>
      <translation>{layer}中含有{member}，其名称中的年份与之不同。需要年份时，采用{year}年。</translation>
    </message>
    <message>
      <source>{layer} has no georeference. It is taken to lie on {twin}, of equal size.</source>
      <translation>{layer}没有地理参考信息，现视为与大小相同的{twin}位置重合。</translation>
    </message>
    <message>
      <source>{layer} has no CRS. It fits the other layers in {crs}, so that is used.</source>
      <translation>{layer}没有坐标参照系。它在 {crs} 下与其他图层吻合，因此采用该坐标参照系。</translation>
    </message>
    <message>
      <source>{layer} has {bands} bands, and band 1 is used.</source>
      <translation>{layer}有{bands}个波段，现使用波段1。</translation>
    </message>
    <message>
      <source>For another, {way}.</source>
      <translation>如需另选，请{way}。</translation>
    </message>
    <message>
      <source>{layer} holds percentages, and {flags} in {cells:,} cells. Such values are flags for clouds or gaps, so they are read as no data.</source>
      <translation>{layer}的值为百分比，但有{cells:,}个像元的值为{flags}。这类值是云或缺测的标记，因此按无数据处理。</translation>
    </message>
    <message>
      <source>Set them as the layer's no-data values to confirm that, or add them to {option} if they are real.</source>
      <translation>如确认如此，请将其设为该图层的无数据值；如果是真实值，请将其加入 {option}。</translation>
    </message>
    <message>
      <source>{layer} holds {value:.0f} in {cells:,} cells. That looks like a fill value, so it is read as no data.</source>
      <translation>{layer}中有{cells:,}个像元的值为{value:.0f}。这看起来是填充值，因此按无数据处理。</translation>
    </message>
    <message>
      <source>Set it as the layer's no-data value to confirm that, or recode it if it is real.</source>
      <translation>如确认如此，请将其设为该图层的无数据值；如果是真实值，请重新编码。</translation>
    </message>
    <message>
      <source>{layer} covers only part of the study area: it has no data for {cells:,} cells ({km2}, or {share:.1%}). {so}</source>
      <translation>{layer}只覆盖了部分研究范围：有{cells:,}个像元（{km2}，占{share:.1%}）没有数据。{so}</translation>
    </message>
    <message>
      <source>{count:,} polygons of {layer} reach beyond the study area, and {people:,.0f} of their people are taken to live outside it.</source>
      <translation>{layer}中有{count:,}个面超出了研究范围，其人口中有{people:,.0f}人被视为住在范围之外。</translation>
    </message>
    <message>
      <source>If all of them live in the study area, clip the polygons to it.</source>
      <translation>如果这些人都住在研究范围内，请按研究范围裁剪这些面。</translation>
    </message>
    <message>
      <source>{layer} says nothing of {km2} of the urban land, or {share:.0%}, so nobody is taken to live there.</source>
      <translation>{layer}未涵盖{km2}的建设用地（占{share:.0%}），这部分按无人居住处理。</translation>
    </message>
    <message>
      <source>Give a layer that covers the town, or a smaller Study area (AREA).</source>
      <translation>请提供覆盖整个建成区的图层，或缩小“研究范围”(AREA)。</translation>
    </message>
    <message>
      <source>The polygons of {layer} overlap on {km2}, so people may be counted twice.</source>
      <translation>{layer}中的面有{km2}相互重叠，人口可能被重复计算。</translation>
    </message>
    <message>
      <source>Keep one level of districts.</source>
      <translation>请只保留一个层级的分区。</translation>
    </message>
    <message>
      <source>{layer} has {value} all around its classes, in {cells:,} cells ({km2}), as if it was clipped. That is read as open land, which can be built on.</source>
      <translation>{layer}的各地类外围全是值{value}，共{cells:,}个像元（{km2}），似乎经过裁剪。这部分现按可供建设的未建设土地处理。</translation>
    </message>
    <message>
      <source>Set No-data in urban rasters (URBAN_NODATA) to outside if it is outside the study area, or to open if it is land.</source>
      <translation>如果这部分不属于研究范围，请将“建设用地栅格中的无数据”(URBAN_NODATA)设为“研究范围外”（outside）；如果是土地，请设为“未建设土地”（open）。</translation>
    </message>
    <message>
      <source>The features of {layer} that have no year ({count:,}) count as always built. They cover {km2}, which is {share:.0%} of its land.</source>
      <translation>{layer}中没有年份的要素（{count:,}个）视为一直是建成状态。其面积为{km2}，占该图层土地的{share:.0%}。</translation>
    </message>
    <message>
      <source>If they are vacant, set Urban class field (URBAN_FIELD) to {field}, and Urban values (URBAN_VALUES) to &gt;0.</source>
      <translation>如果这些是空地，请将“建设用地类别字段”(URBAN_FIELD)设为 {field}，并将“建设用地值”(URBAN_VALUES)设为 &gt;0。</translation>
    </message>
    <message>
      <source>{layer} looks like a map of all land, in several classes, and all of it is {effect}: {km2}.</source>
      <translation>{layer}看起来是包含多个地类的全域用地图，但其全部土地都{effect}，共{km2}。</translation>
    </message>
    <message>
      <source>If only some classes are, set {field} and {values}; the value * confirms all.</source>
      <translation>如果只应包括部分地类，请设置 {field} 和 {values}；填写 * 表示确认包括全部。</translation>
    </message>
    <message>
      <source>Likely fields: {likely}.</source>
      <translation>可能适用的字段：{likely}。</translation>
    </message>
    <message>
      <source>{lost:,} of the {count:,} shapes of {layer} are damaged, with too few points to draw them, and are left out. The others are used.</source>
      <translation>{layer}的{count:,}个几何图形中，有{lost:,}个已损坏，因点数太少无法绘制，已被略去。其余照常使用。</translation>
    </message>
    <message>
      <source>{count:,} shapes of {layer} have an open ring or a damaged part. What is sound in them is used.</source>
      <translation>{layer}中有{count:,}个几何图形存在未闭合的环或损坏的部分，现使用其中完好的部分。</translation>
    </message>
    <message>
      <source>{layer} has no effect: it applies from {year}, after the end year.</source>
      <translation>{layer}不起作用：它自{year}年起生效，晚于目标年。</translation>
    </message>
    <message>
      <source>{layer} adds no road by {end} that the baseline lacks.</source>
      <translation>与基准情景相比，{layer}到{end}年没有增加任何道路。</translation>
    </message>
    <message>
      <source>Check it and its years.</source>
      <translation>请检查该图层及其年份。</translation>
    </message>
    <message>
      <source>{layer} has no effect: it covers no open cell of the study area.</source>
      <translation>{layer}不起作用：它没有覆盖研究范围内任何未建设的像元。</translation>
    </message>
    <message>
      <source>Check that it lies on land that is not yet urban, and is no smaller than a cell.</source>
      <translation>请确认它位于未建设土地上，且不小于一个像元。</translation>
    </message>
    <message>
      <source>{layer} has no effect, as it sets no open land apart where growth is still to be placed.</source>
      <translation>{layer}不起作用，因为在尚待分配增长的区域内，它没有使任何未建设土地区别于其他土地。</translation>
    </message>
    <message>
      <source>Check that its strength is not 1, that its zone has demand, and that its land is not already excluded, committed or sure to be built.</source>
      <translation>请确认其强度不是1，所在分区有需求，且其土地不属于禁建区、已批用地或必然会建设的土地。</translation>
    </message>
    <message>
      <source>{layer} ({year}) differs from {earlier} ({earlier_year}) on {km2}, and agrees little better than by chance.</source>
      <translation>{layer}（{year}年）与{earlier}（{earlier_year}年）有{km2}不一致，吻合程度比随机情况好不了多少。</translation>
    </message>
    <message>
      <source>If their codes differ, match them in Classes (CLASSES).</source>
      <translation>如果两者的编码不同，请在“地类”(CLASSES)中建立对应关系。</translation>
    </message>
    <message>
      <source>Only one of {earlier} and {layer} has {classes}, on {km2}. That is taken as real change.</source>
      <translation>{classes}只出现在{earlier}和{layer}两者之一中，面积为{km2}。现将其视为真实变化。</translation>
    </message>
    <message>
      <source>{layer} has the very same {km2} as {earlier}.</source>
      <translation>{layer}与{earlier}的{km2}土地完全相同。</translation>
    </message>
    <message>
      <source>Check the layers.</source>
      <translation>请检查这些图层。</translation>
    </message>
    <message>
      <source>Of the change up to {layer} ({year}), {km2} or {share:.0%} is undone on the next map. That is likely noise, and the rates of change include such noise.</source>
      <translation>截至{layer}（{year}年）发生的变化中，有{km2}（占{share:.0%}）在下一期地图上又变了回去。这很可能是数据误差，而变化速率中包含了这类误差。</translation>
    </message>
    <message>
      <source>Merging classes that are easily confused, in Classes (CLASSES), lessens it.</source>
      <translation>在“地类”(CLASSES)中合并容易混淆的地类，可减少这类误差。</translation>
    </message>
    <message>
      <source>Too much land is frozen for the past rates to go on: {parts}.</source>
      <translation>锁定的土地过多，以往的变化速率无法延续：{parts}。</translation>
    </message>
    <message>
      <source>By past rates, {km2} or {share:.0%} of the land that was {name} on every map is lost, though such land has hardly changed before.</source>
      <translation>按以往的速率，在各期地图上始终为{name}的土地将减少{km2}（占{share:.0%}），而这类土地过去几乎没有变化。</translation>
    </message>
    <message>
      <source>If that change was passing, as a flood is, forbid all change from and to {name} in Transitions (TRANSITIONS), or choose an earlier map in Rates from (RATES_FROM).</source>
      <translation>如果那次变化只是暂时的（如洪水），请在“地类转换”(TRANSITIONS)中禁止{name}的一切转入和转出，或在“速率起算年”(RATES_FROM)中选择更早的地图。</translation>
    </message>
    <message>
      <source>By its latest rates, {name} goes from {start_km2} to {km2}, though it went the other way before {year}.</source>
      <translation>按最近的速率，{name}将从{start_km2}变为{km2}，而它在{year}年之前的变化方向正好相反。</translation>
    </message>
    <message>
      <source>{layer} asks for {km2} by {year}, where the trend since {since} would build {trend_km2}.</source>
      <translation>按{layer}，到{year}年需新增{km2}，而按{since}年以来的趋势将新增{trend_km2}。</translation>
    </message>
    <message>
      <source>The demand was not met: {km2} of {demand_km2} is short, as no more land could be reached or built on{where}.</source>
      <translation>需求未能满足：{demand_km2}中尚缺{km2}，因为已没有可到达或可建设的土地{where}。</translation>
    </message>
    <message>
      <source>Lower the demand, or exclude less.</source>
      <translation>请降低需求，或缩小禁建区。</translation>
    </message>
    <message>
      <source>The amounts were not all met: {parts}.</source>
      <translation>设定的规模未能全部达到：{parts}。</translation>
    </message>
    <message>
      <source>Check the tables' units and totals, and what is frozen, excluded or forbidden.</source>
      <translation>请检查各表格的单位和总量，以及锁定区、禁建区和禁止的转换。</translation>
    </message>
    <message>
      <source>The driver {layer} holds {held} on its {km2}, and looks like a map of classes. A driver is read as a quantity, in which 2 lies between 1 and 3.</source>
      <translation>驱动因子{layer}在其{km2}范围内的取值为{held}，看起来是分类图。驱动因子会被当作数量处理，即2介于1和3之间。</translation>
    </message>
    <message>
      <source>If the classes have no order, give it as Land cover (LAND_COVER).</source>
      <translation>如果各类别没有大小顺序，请将其用作“土地覆盖”(LAND_COVER)。</translation>
    </message>
    <message>
      <source>The driver {layer} marks the same {km2} as the last urban map, so it shows the growth that is to be learned.</source>
      <translation>驱动因子{layer}标出的{km2}与最新一期建设用地图相同，等于提前透露了模型要学习的增长。</translation>
    </message>
    <message>
      <source>Leave it out, or give its year in Driver years (DRIVER_YEARS).</source>
      <translation>请不要使用该图层，或在“驱动因子年份”(DRIVER_YEARS)中填写其年份。</translation>
    </message>
    <message>
      <source>{layer} is given as land cover, but on its {km2} it is a surface with {held}.</source>
      <translation>{layer}被用作土地覆盖，但在其{km2}范围内，它是取值为{held}的连续表面。</translation>
    </message>
    <message>
      <source>Give it as one of the Further drivers (DRIVERS).</source>
      <translation>请将其用作“其他驱动因子”(DRIVERS)之一。</translation>
    </message>
    <message>
      <source>{layer} excludes nothing in the study area.</source>
      <translation>{layer}在研究范围内没有划出任何禁建区。</translation>
    </message>
    <message>
      <source>{layer} excludes nearly everything: of {open_km2} of open land, it leaves {km2} to build on.</source>
      <translation>{layer}几乎把所有土地都划为禁建区：{open_km2}未建设土地中，仅剩{km2}可供建设。</translation>
    </message>
    <message>
      <source>{layer} forbids building on {km2} of the town's {town_km2}{growth}, and leaves {left_km2} of {open_km2} of open land.</source>
      <translation>{layer}把{town_km2}建成区中的{km2}划为禁建区{growth}；{open_km2}未建设土地中，还剩{left_km2}可供建设。</translation>
    </message>
    <message>
      <source>{layer} forbids building on {km2} of the {open_km2} of open land, and on {share:.0%} of that beside the town.</source>
      <translation>{layer}把{open_km2}未建设土地中的{km2}划为禁建区；紧邻建成区的未建设土地有{share:.0%}被划入。</translation>
    </message>
    <message>
      <source>{layer} is a smooth surface with {held}, and no mask. Read as resistance from 0 to 100, it forbids building on {km2} of the {open_km2} of open land.</source>
      <translation>{layer}是取值为{held}的平滑表面，而不是掩膜。若按0至100的阻力值理解，{open_km2}未建设土地中有{km2}将禁止建设。</translation>
    </message>
    <message>
      <source>A distance, a height or a slope belongs in a forecast's DRIVERS or terrain.</source>
      <translation>距离、高程或坡度数据应作为预测的DRIVERS或地形。</translation>
    </message>
    <message>
      <source>To exclude a part of it, give a limit such as &gt;=15 in Excluded values (EXCLUDED_VALUES).</source>
      <translation>如需将其中一部分划为禁建区，请在“禁建值”(EXCLUDED_VALUES)中填写阈值，如 &gt;=15。</translation>
    </message>
    <message>
      <source>{layer} holds {held}, which as resistance out of 100 {effect} on its {km2}.</source>
      <translation>{layer}的取值为{held}，若按满分100的阻力值理解，它在其{km2}范围内{effect}。</translation>
    </message>
    <message>
      <source>If they are classes or shares, say which forbid growth in Excluded values (EXCLUDED_VALUES).</source>
      <translation>如果这些值是类别或比例，请在“禁建值”(EXCLUDED_VALUES)中指明哪些表示禁止建设。</translation>
    </message>
    <message>
      <source>{layer} has no people in the study area.</source>
      <translation>{layer}在研究范围内没有人口。</translation>
    </message>
    <message>
      <source>It must count the people in each cell or polygon, and not those in a km².</source>
      <translation>其数值必须是每个像元或每个面内的人数，而不是每平方公里的人数。</translation>
    </message>
    <message>
      <source>{layer} has {people:,.0f} people, which is {density:,.1f} for each hectare of the {km2} of urban land.</source>
      <translation>{layer}共有{people:,.0f}人，按{km2}建设用地计算，每公顷有{density:,.1f}人。</translation>
    </message>
    <message>
      <source>In {layer}, a cell of the {km2} of urban land has {town:.3g} people, and one of the open land {country:.3g}.</source>
      <translation>在{layer}中，{km2}建设用地上每个像元有{town:.3g}人，而未建设土地上每个像元有{country:.3g}人。</translation>
    </message>
    <message>
      <source>A population is densest in the town, so check the layer.</source>
      <translation>人口应在建成区最密集，请检查该图层。</translation>
    </message>
    <message>
      <source>{layer} has {people:,.0f} people, and {table} has {stated:,.0f} in {year}. The table's growth is added.</source>
      <translation>{layer}共有{people:,.0f}人，而{table}在{year}年为{stated:,.0f}人。计算时以前者为基数，加上后者的增量。</translation>
    </message>
    <message>
      <source>Check that both are of the same place.</source>
      <translation>请确认两者对应的是同一地区。</translation>
    </message>
    <message>
      <source>To reach the table's totals, set Demand totals (DEMAND_TOTALS) to reach.</source>
      <translation>如需达到表中的总量，请将“需求总量”(DEMAND_TOTALS)设为 reach。</translation>
    </message>
    <message>
      <source>{layer} holds only 0 and 1, and so allows one home a hectare on {km2}.</source>
      <translation>{layer}的取值只有0和1，即在{km2}土地上每公顷只允许建一套住房。</translation>
    </message>
    <message>
      <source>Give homes a hectare, such as 30.</source>
      <translation>请提供每公顷的住房套数，如30。</translation>
    </message>
    <message>
      <source>A mask belongs in Excluded land (EXCLUDED).</source>
      <translation>掩膜应作为“禁建区”(EXCLUDED)。</translation>
    </message>
    <message>
      <source>{layer} averages {town:,.1f} in the town and {country:,.1f} on the {km2} of open land, as a map of today's people would.</source>
      <translation>{layer}在建成区的平均值为{town:,.1f}，在{km2}未建设土地上为{country:,.1f}，像是一幅现状人口分布图。</translation>
    </message>
    <message>
      <source>Densities are the homes a hectare that the plan allows on new land.</source>
      <translation>“密度”是指规划允许新增用地上每公顷建设的住房套数。</translation>
    </message>
    <message>
      <source>People belong in Population (POPULATION).</source>
      <translation>人口数据应作为“人口”(POPULATION)。</translation>
    </message>
    <message>
      <source>By {layer}, new land gets {density:,.1f} people a hectare, where the town has {town:,.1f}. If that layer is older or coarser than the recent growth, the new people are too few.</source>
      <translation>按{layer}，新增用地每公顷有{density:,.1f}人，而建成区为{town:,.1f}人。如果该图层年份较早或精度较粗，未能反映近期的增长，新增人口就会偏少。</translation>
    </message>
    <message>
      <source>To state them, give a Demand table (DEMAND) of people.</source>
      <translation>如需自行设定，请提供以人口计的“需求表”(DEMAND)。</translation>
    </message>
    <message>
      <source>At today's density, {people:,.0f} more people would need {km2}, but only {open_km2} is open. The forecast fits them into less land.</source>
      <translation>按目前的密度，新增{people:,.0f}人需要{km2}，但未建设土地只有{open_km2}。本预测把他们安排在更少的土地上。</translation>
    </message>
    <message>
      <source>Check the numbers of people, and that the study area has room for them.</source>
      <translation>请核对人口数字，并确认研究范围能容纳这些人口。</translation>
    </message>
    <message>
      <source>The plan of densities does not reach {share:.0%} of the town. Nothing is built where it gives no density, which is {km2} of the {open_km2} of open land.</source>
      <translation>密度规划未覆盖城区的{share:.0%}。未给出密度的地方不作任何建设，这占{open_km2}未建设土地中的{km2}。</translation>
    </message>
    <message>
      <source>If building is allowed there, give that land a density too.</source>
      <translation>如果那里允许建设，请同样为其给出密度。</translation>
    </message>
    <message>
      <source>There is no room for {people:,.0f} of the {wanted:,.0f} new people{where}.</source>
      <translation>新增的{wanted:,.0f}人中，有{people:,.0f}人无处容纳{where}。</translation>
    </message>
    <message>
      <source>{layer} is a smooth surface with {held}. Every value above 0 counts as a road, so roads cover {km2}, which is {share:.0%} of the land.</source>
      <translation>{layer}是取值为{held}的平滑表面。大于0的值都算作道路，因此道路面积达{km2}，占全部土地的{share:.0%}。</translation>
    </message>
    <message>
      <source>A distance or an access surface belongs in a forecast's DRIVERS.</source>
      <translation>距离或可达性表面应作为预测的DRIVERS。</translation>
    </message>
    <message>
      <source>If only some of its values or classes are roads, choose them in Road values (ROAD_VALUES).</source>
      <translation>如果只有部分值或类别是道路，请在“道路值”(ROAD_VALUES)中选择。</translation>
    </message>
    <message>
      <source>{layer} marks {km2} as road, which is {share:.0%} of the land.</source>
      <translation>{layer}将{km2}标为道路，占全部土地的{share:.0%}。</translation>
    </message>
    <message>
      <source>{layer} is given as roads, but {share:.0%} of its {km2} lies in solid patches, as land or water does.</source>
      <translation>{layer}被用作道路，但其{km2}中有{share:.0%}连成大片，更像是用地或水域。</translation>
    </message>
    <message>
      <source>{layer} is given as {km2} of roads, but its name says otherwise.</source>
      <translation>{layer}被用作道路（{km2}），但从名称看并不是道路。</translation>
    </message>
    <message>
      <source>{layer} puts the town's {km2} at a median height of {height:,.0f} m and a median slope of {slope:.0f}%. No town stands on such land.</source>
      <translation>按{layer}，{km2}建成区的高程中位数为{height:,.0f} m，坡度中位数为{slope:.0f}%。没有城市会建在这样的土地上。</translation>
    </message>
    <message>
      <source>Give real heights, or state their Elevation unit (DEM_UNIT).</source>
      <translation>请提供真实的高程，或设定“高程单位”(DEM_UNIT)。</translation>
    </message>
    <message>
      <source>If it shows something else that may steer growth, it belongs in a forecast's DRIVERS.</source>
      <translation>如果它表示的是其他可能影响增长的因素，则应作为预测的DRIVERS。</translation>
    </message>
    <message>
      <source>{layer} holds {held}, so its heights seem to have been scaled. They give false slopes on all {km2}.</source>
      <translation>{layer}的取值为{held}，其高程似乎经过缩放，据此算出的坡度在全部{km2}范围内都不正确。</translation>
    </message>
    <message>
      <source>{layer} is given as elevation, but on its {km2} it holds {held}, and looks like {like}.</source>
      <translation>{layer}被用作高程，但在其{km2}范围内的取值为{held}，看起来像是{like}。</translation>
    </message>
    <message>
      <source>{layer} holds {held}, with a median of {median:.4g} under the town's {km2}. That looks like elevation or a distance, and not slope in {unit}.</source>
      <translation>{layer}的取值为{held}，在{km2}建成区内的中位数为{median:.4g}。这看起来像是高程或距离，而不是以{unit}表示的坡度。</translation>
    </message>
    <message>
      <source>Give real slopes, or heights as Elevation.</source>
      <translation>请提供真实的坡度，或将高程数据用作“高程”。</translation>
    </message>
    <message>
      <source>{layer} is given as slope in {unit}, but on its {km2} it holds {held}, and looks like {like}.</source>
      <translation>{layer}被用作以{unit}表示的坡度，但在其{km2}范围内的取值为{held}，看起来像是{like}。</translation>
    </message>
    <message>
      <source>{layer} ({year}) lacks {km2} of the {before_km2} that is urban in {earlier} ({earlier_year}). Towns do not vanish like that.</source>
      <translation>{earlier}（{earlier_year}年）中的{before_km2}建设用地，在{layer}（{year}年）中少了{km2}。建成区不会这样消失。</translation>
    </message>
    <message>
      <source>Check Years (YEARS) and Urban values (URBAN_VALUES), and that the maps were made alike.</source>
      <translation>请检查“年份”(YEARS)和“建设用地值”(URBAN_VALUES)，并确认各期地图的制作方法一致。</translation>
    </message>
    <message>
      <source>The town grows by {km2}, from {before_km2} in {earlier} ({earlier_year}) to {after_km2} in {layer} ({year}). Towns hardly ever grow that fast.</source>
      <translation>建成区从{earlier}（{earlier_year}年）中的{before_km2}扩大到{layer}（{year}年）中的{after_km2}，增加了{km2}。城市极少增长得这么快。</translation>
    </message>
    <message>
      <source>{layer} ({year}) has the very same {km2} of urban land as {earlier} ({earlier_year}).</source>
      <translation>{layer}（{year}年）与{earlier}（{earlier_year}年）的{km2}建设用地完全相同。</translation>
    </message>
    <message>
      <source>Check Urban values (URBAN_VALUES) and the layers.</source>
      <translation>请检查“建设用地值”(URBAN_VALUES)和这些图层。</translation>
    </message>
    <message>
      <source>For a field at each date, separate the fields by |.</source>
      <translation>如果每期各用一个字段，请用 | 分隔各字段。</translation>
    </message>
    <message>
      <source>Urban land disappears from one map to the next: {km2} in all, against {gained_km2} that is gained. The most, {cells:,} cells, are urban in {earlier} ({earlier_year}) but not in {layer} ({year}). Models never remove urban cells.</source>
      <translation>有建设用地在下一期地图上消失：共消失{km2}，而新增的为{gained_km2}。消失最多的一次有{cells:,}个像元，它们在{earlier}（{earlier_year}年）中是建设用地，在{layer}（{year}年）中却不是。模型不会移除建设用地像元。</translation>
    </message>
    <message>
      <source>{layer} is {product}, and {earlier} is {earlier_product}. They count urban land in different ways, so the step between them is not growth.</source>
      <translation>{layer}来自 {product}，而{earlier}来自 {earlier_product}。两者对建设用地的统计口径不同，因此其间的差值并不是增长。</translation>
    </message>
    <message>
      <source>Take all the dates from one product.</source>
      <translation>请各期都使用同一种数据产品。</translation>
    </message>
    <message>
      <source>The study area {layer} is nearly all urban already: of its {whole_km2}, only {km2} is open.</source>
      <translation>研究范围{layer}几乎已全是建设用地：在{whole_km2}中，未建设土地仅有{km2}。</translation>
    </message>
    <message>
      <source>If it outlines the town, give a Study area (AREA) with room to grow.</source>
      <translation>如果它是建成区的轮廓，请提供留有增长空间的“研究范围”(AREA)。</translation>
    </message>
    <message>
      <source>The study area {layer} is {km2} in {pieces:,} pieces and strips, and leaves out {share:.0%} of the map.</source>
      <translation>研究范围{layer}面积为{km2}，由{pieces:,}个碎块和条带组成，地图中有{share:.0%}未包括在内。</translation>
    </message>
    <message>
      <source>A Study area (AREA) is the land to study.</source>
      <translation>“研究范围”(AREA)是指要研究的土地。</translation>
    </message>
    <message>
      <source>If this marks where nothing may be built, give it as excluded land.</source>
      <translation>如果它表示的是禁止建设的区域，请将其用作禁建区。</translation>
    </message>
    <message>
      <source>In {layer}: {evidence}</source>
      <translation>在{layer}中：{evidence}</translation>
    </message>
    <message>
      <source>{layer} freezes {km2}, which is {share:.0%} of the land and holds {changed:.0%} of its past change.</source>
      <translation>{layer}锁定了{km2}，占全部土地的{share:.0%}，以往的变化有{changed:.0%}发生在其中。</translation>
    </message>
    <message>
      <source>If 1 marks where change is allowed, as in PLUS and FLUS, set Frozen values (FROZEN_VALUES) to 0.</source>
      <translation>如果像 PLUS 和 FLUS 那样用1表示允许变化，请将“锁定值”(FROZEN_VALUES)设为0。</translation>
    </message>
    <message>
      <source>A distance belongs in Further drivers (DRIVERS).</source>
      <translation>距离数据应作为“其他驱动因子”(DRIVERS)。</translation>
    </message>
    <message>
      <source>{layer} freezes nothing in the study area.</source>
      <translation>{layer}在研究范围内没有锁定任何土地。</translation>
    </message>
    <message>
      <source>{layer} gives {name} {km2} in {year}, where the map has {mapped_km2}. Its later totals are reached all the same.</source>
      <translation>{layer}中{year}年的{name}为{km2}，而地图上为{mapped_km2}。此后各年仍会达到表中的总量。</translation>
    </message>
    <message>
      <source>Check Demand unit (DEMAND_UNIT), and the classes.</source>
      <translation>请检查“需求单位”(DEMAND_UNIT)和各地类。</translation>
    </message>
    <message>
      <source>Calibrate, simulate, validate</source>
      <translation>校准、模拟、验证</translation>
    </message>
    <message>
      <source>From a city's name to a forecast</source>
      <translation>从城市名称到预测</translation>
    </message>
    <message>
      <source>Baseline and two scenarios</source>
      <translation>基准情景与两个对比情景</translation>
    </message>
    <message>
      <source>Get data and forecast</source>
      <translation>获取数据并预测</translation>
    </message>
    <message>
      <source>Baseline against green belt</source>
      <translation>基准情景与绿带情景对比</translation>
    </message>
    <message>
      <source>Land cover: baseline and scenario</source>
      <translation>土地覆盖：基准情景与对比情景</translation>
    </message>
    <message>
      <source>Start here</source>
      <translation>从这里开始</translation>
    </message>
    <message>
      <source>Compare scenarios</source>
      <translation>对比情景</translation>
    </message>
    <message>
      <source>Set scenarios beside a baseline: how much grows where, on what land, and where displaced growth goes.</source>
      <translation>将各情景与基准情景对比：在哪里增长多少，占用什么土地，被挤出的增长转移到哪里。</translation>
    </message>
    <message>
      <source>Probabilities, the baseline first</source>
      <translation>概率图（基准情景排在首位）</translation>
    </message>
    <message>
      <source>Zones</source>
      <translation>分区</translation>
    </message>
    <message>
      <source>Zone name field</source>
      <translation>分区名称字段</translation>
    </message>
    <message>
      <source>Exposure</source>
      <translation>风险区</translation>
    </message>
    <message>
      <source>Land cover</source>
      <translation>土地覆盖</translation>
    </message>
    <message>
      <source>Carbon</source>
      <translation>碳储量</translation>
    </message>
    <message>
      <source>Tables (*.csv *.tsv *.txt *.xlsx *.xlsm *.ods);;All files (*)</source>
      <translation>表格 (*.csv *.tsv *.txt *.xlsx *.xlsm *.ods);;所有文件 (*)</translation>
    </message>
    <message>
      <source>Capital cost</source>
      <translation>建设成本</translation>
    </message>
    <message>
      <source>Yearly cost</source>
      <translation>年运维成本</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>站点</translation>
    </message>
    <message>
      <source>Reach of a station</source>
      <translation>站点服务半径</translation>
    </message>
    <message>
      <source>Exposure values</source>
      <translation>风险区值</translation>
    </message>
    <message>
      <source>Likely from</source>
      <translation>“较有可能”的概率下限</translation>
    </message>
    <message>
      <source>%</source>
      <translation>%</translation>
    </message>
    <message>
      <source>Infill radius</source>
      <translation>填充式增长半径</translation>
    </message>
    <message>
      <source>Edge distance</source>
      <translation>边缘式增长距离</translation>
    </message>
    <message>
      <source>Urban land</source>
      <translation>建设用地</translation>
    </message>
    <message>
      <source>Urban class field</source>
      <translation>建设用地类别字段</translation>
    </message>
    <message>
      <source>Urban band</source>
      <translation>建设用地波段</translation>
    </message>
    <message>
      <source>Year-built field</source>
      <translation>建成年份字段</translation>
    </message>
    <message>
      <source>Built share</source>
      <translation>建成比例</translation>
    </message>
    <message>
      <source>No-data in urban rasters</source>
      <translation>建设用地栅格中的无数据</translation>
    </message>
    <message>
      <source>Difference maps</source>
      <translation>差异图</translation>
    </message>
    <message>
      <source>Likely in every scenario</source>
      <translation>各情景中均较有可能建设的土地</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>表格</translation>
    </message>
    <message>
      <source>People, cost and carbon</source>
      <translation>人口、成本和碳储量</translation>
    </message>
    <message>
      <source>Expected new urban area in the baseline, or the land that changes class (km²)</source>
      <translation>基准情景的预计新增建设用地，或地类发生变化的土地（km²）</translation>
    </message>
    <message>
      <source>Land that is likely to be built in every scenario (km²)</source>
      <translation>各情景中均较有可能建设的土地（km²）</translation>
    </message>
    <message>
      <source>The comparison in a few sentences</source>
      <translation>对比结果简述</translation>
    </message>
    <message>
      <source>What was found wrong with the data, as a JSON list</source>
      <translation>发现的数据问题（JSON 列表）</translation>
    </message>
    <message>
      <source>Make a demo region</source>
      <translation>生成演示区域</translation>
    </message>
    <message>
      <source>Write a synthetic region to try the tools on.</source>
      <translation>生成一个虚构区域，用来试用各个工具。</translation>
    </message>
    <message>
      <source>Random seed</source>
      <translation>随机种子</translation>
    </message>
    <message>
      <source>Demo region</source>
      <translation>演示区域</translation>
    </message>
    <message>
      <source>Forecast urban growth</source>
      <translation>预测城市增长</translation>
    </message>
    <message>
      <source>From maps of a few dates to where the city will be, and how far to trust that.</source>
      <translation>根据几期地图，预测城市将扩展到哪里，并说明预测有多可信。</translation>
    </message>
    <message>
      <source>Urban land at each date</source>
      <translation>各期建设用地</translation>
    </message>
    <message>
      <source>Years</source>
      <translation>年份</translation>
    </message>
    <message>
      <source>Elevation unit</source>
      <translation>高程单位</translation>
    </message>
    <message>
      <source>Slope unit</source>
      <translation>坡度单位</translation>
    </message>
    <message>
      <source>Road class field</source>
      <translation>道路类别字段</translation>
    </message>
    <message>
      <source>Road values</source>
      <translation>道路值</translation>
    </message>
    <message>
      <source>Road years</source>
      <translation>道路年份</translation>
    </message>
    <message>
      <source>Road weight field</source>
      <translation>道路权重字段</translation>
    </message>
    <message>
      <source>Road opening field</source>
      <translation>道路通车年份字段</translation>
    </message>
    <message>
      <source>Excluded land</source>
      <translation>禁建区</translation>
    </message>
    <message>
      <source>Excluded values</source>
      <translation>禁建值</translation>
    </message>
    <message>
      <source>Excluded class field</source>
      <translation>禁建区类别字段</translation>
    </message>
    <message>
      <source>Closed lines in excluded land</source>
      <translation>禁建区中的闭合线</translation>
    </message>
    <message>
      <source>New urban cells</source>
      <translation>新增建设用地像元数</translation>
    </message>
    <message>
      <source>Demand table</source>
      <translation>需求表</translation>
    </message>
    <message>
      <source>Land per head</source>
      <translation>人均用地</translation>
    </message>
    <message>
      <source>m²</source>
      <translation>m²</translation>
    </message>
    <message>
      <source>Demand unit</source>
      <translation>需求单位</translation>
    </message>
    <message>
      <source>Demand totals</source>
      <translation>需求总量</translation>
    </message>
    <message>
      <source>Demand sheet</source>
      <translation>需求所在工作表</translation>
    </message>
    <message>
      <source>Demand row</source>
      <translation>需求所在行</translation>
    </message>
    <message>
      <source>Demand column</source>
      <translation>需求所在列</translation>
    </message>
    <message>
      <source>Encoding of tables</source>
      <translation>表格编码</translation>
    </message>
    <message>
      <source>Start year</source>
      <translation>基期年</translation>
    </message>
    <message>
      <source>Further drivers</source>
      <translation>其他驱动因子</translation>
    </message>
    <message>
      <source>Driver years</source>
      <translation>驱动因子年份</translation>
    </message>
    <message>
      <source>Land cover year</source>
      <translation>土地覆盖年份</translation>
    </message>
    <message>
      <source>Demand zones</source>
      <translation>需求分区</translation>
    </message>
    <message>
      <source>Excluded from</source>
      <translation>禁建生效年份</translation>
    </message>
    <message>
      <source>Incentives</source>
      <translation>激励区</translation>
    </message>
    <message>
      <source>Incentive strength</source>
      <translation>激励强度</translation>
    </message>
    <message>
      <source>Incentive strength field</source>
      <translation>激励强度字段</translation>
    </message>
    <message>
      <source>Incentives from</source>
      <translation>激励生效年份</translation>
    </message>
    <message>
      <source>Committed by</source>
      <translation>已批用地建成期限</translation>
    </message>
    <message>
      <source>Committed year field</source>
      <translation>已批用地年份字段</translation>
    </message>
    <message>
      <source>New stations</source>
      <translation>新建站点</translation>
    </message>
    <message>
      <source>Pull of new stations</source>
      <translation>新建站点吸引力</translation>
    </message>
    <message>
      <source>Station years</source>
      <translation>站点年份</translation>
    </message>
    <message>
      <source>Reach of a pull</source>
      <translation>吸引力作用距离</translation>
    </message>
    <message>
      <source>Population field</source>
      <translation>人口字段</translation>
    </message>
    <message>
      <source>Densities</source>
      <translation>密度</translation>
    </message>
    <message>
      <source>Density field</source>
      <translation>密度字段</translation>
    </message>
    <message>
      <source>Household size</source>
      <translation>户均人数</translation>
    </message>
    <message>
      <source>people</source>
      <translation>人</translation>
    </message>
    <message>
      <source>Infill share</source>
      <translation>存量用地吸纳比例</translation>
    </message>
    <message>
      <source>Drift of land per head</source>
      <translation>人均用地变化率</translation>
    </message>
    <message>
      <source>% a year</source>
      <translation>%/年</translation>
    </message>
    <message>
      <source>Model file to use</source>
      <translation>要使用的模型文件</translation>
    </message>
    <message>
      <source>Models</source>
      <translation>模型</translation>
    </message>
    <message>
      <source>CRS</source>
      <translation>坐标参照系</translation>
    </message>
    <message>
      <source>Confirmed layers</source>
      <translation>已确认的图层</translation>
    </message>
    <message>
      <source>Workers</source>
      <translation>并行进程数</translation>
    </message>
    <message>
      <source>Dask scheduler</source>
      <translation>Dask 调度器</translation>
    </message>
    <message>
      <source>Probability</source>
      <translation>概率</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>结果</translation>
    </message>
    <message>
      <source>Year built</source>
      <translation>建成年份</translation>
    </message>
    <message>
      <source>Statistics</source>
      <translation>统计数据</translation>
    </message>
    <message>
      <source>Year built in that future</source>
      <translation>该可能未来中的建成年份</translation>
    </message>
    <message>
      <source>Changes</source>
      <translation>调整项</translation>
    </message>
    <message>
      <source>People</source>
      <translation>人口</translation>
    </message>
    <message>
      <source>Model file to write</source>
      <translation>要输出的模型文件</translation>
    </message>
    <message>
      <source>New urban cells in the mean run</source>
      <translation>各次运行平均的新增建设用地像元数</translation>
    </message>
    <message>
      <source>New urban area in the mean run (km²)</source>
      <translation>各次运行平均的新增建设用地（km²）</translation>
    </message>
    <message>
      <source>Cells of the demand that could not be built</source>
      <translation>需求中未能建设的像元数</translation>
    </message>
    <message>
      <source>The low end of the amount's 80% interval (km²)</source>
      <translation>规模的80%区间下限（km²）</translation>
    </message>
    <message>
      <source>The high end of the amount's 80% interval (km²)</source>
      <translation>规模的80%区间上限（km²）</translation>
    </message>
    <message>
      <source>New people who are housed</source>
      <translation>已容纳的新增人口</translation>
    </message>
    <message>
      <source>Their homes</source>
      <translation>这些人口的住房套数</translation>
    </message>
    <message>
      <source>New people for whom there is no room</source>
      <translation>无处容纳的新增人口</translation>
    </message>
    <message>
      <source>Figure of merit out of sample</source>
      <translation>样本外 FoM 系数</translation>
    </message>
    <message>
      <source>Figure of merit of the best naive rule</source>
      <translation>最佳简单规则的 FoM 系数</translation>
    </message>
    <message>
      <source>Brier score in the test</source>
      <translation>检验中的 Brier 评分</translation>
    </message>
    <message>
      <source>Against the best naive rule: better, unclear or worse; for a forecast from one map, untested</source>
      <translation>与最佳简单规则相比：better（更好）、unclear（不明显）或 worse（更差）；仅用一期地图预测时为 untested（未检验）</translation>
    </message>
    <message>
      <source>Share of the new cells that were put in the right place</source>
      <translation>位置预测正确的新增像元比例</translation>
    </message>
    <message>
      <source>That share less the best naive rule's: the low end of its 95% interval</source>
      <translation>该比例与最佳简单规则之差：95%区间下限</translation>
    </message>
    <message>
      <source>The high end of that interval</source>
      <translation>该区间的上限</translation>
    </message>
    <message>
      <source>The statement of skill, as the report words it</source>
      <translation>报告中对预测效果的表述</translation>
    </message>
    <message>
      <source>Urban area at each date, as year:km² pairs</source>
      <translation>各期建设用地面积，格式为“年份:km²”</translation>
    </message>
    <message>
      <source>The year in which the forecast ends</source>
      <translation>预测的目标年</translation>
    </message>
    <message>
      <source>The years that the test spanned</source>
      <translation>检验跨越的年数</translation>
    </message>
    <message>
      <source>1 if noise or simulated maps leave the test without meaning, or else 0</source>
      <translation>若数据误差或模拟地图使检验失去意义则为1，否则为0</translation>
    </message>
    <message>
      <source>How many times an added road with no stated pull multiplies the odds on it</source>
      <translation>未设定吸引力的新建道路使所经土地被开发建设的几率变为原来的多少倍</translation>
    </message>
    <message>
      <source>Whether that is learned from the maps, or assumed</source>
      <translation>该倍数是从地图中学习所得，还是假设值</translation>
    </message>
    <message>
      <source>Get data for a city</source>
      <translation>获取城市数据</translation>
    </message>
    <message>
      <source>From a city's name or a place on the map to open data that is ready to forecast.</source>
      <translation>根据城市名称或地图上的位置，获取可直接用于预测的开放数据。</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>区域</translation>
    </message>
    <message>
      <source>Or an extent</source>
      <translation>或指定范围</translation>
    </message>
    <message>
      <source>Urban history</source>
      <translation>建设用地历史数据</translation>
    </message>
    <message>
      <source>Layers</source>
      <translation>图层</translation>
    </message>
    <message>
      <source>Mirror</source>
      <translation>镜像源</translation>
    </message>
    <message>
      <source>Overpass servers</source>
      <translation>Overpass 服务器</translation>
    </message>
    <message>
      <source>Room to grow</source>
      <translation>预留增长空间</translation>
    </message>
    <message>
      <source>Built share that is urban</source>
      <translation>视为建设用地的建成比例</translation>
    </message>
    <message>
      <source>Data folder</source>
      <translation>数据文件夹</translation>
    </message>
    <message>
      <source>Permanent water</source>
      <translation>常年水体</translation>
    </message>
    <message>
      <source>Main roads</source>
      <translation>主要道路</translation>
    </message>
    <message>
      <source>Protected land</source>
      <translation>保护地</translation>
    </message>
    <message>
      <source>Projected population</source>
      <translation>预测人口</translation>
    </message>
    <message>
      <source>First map of land cover</source>
      <translation>首期土地覆盖图</translation>
    </message>
    <message>
      <source>Last map of land cover</source>
      <translation>末期土地覆盖图</translation>
    </message>
    <message>
      <source>Area chosen for the city</source>
      <translation>为该城市选定的区域</translation>
    </message>
    <message>
      <source>Forecast land-cover change</source>
      <translation>预测土地覆盖变化</translation>
    </message>
    <message>
      <source>From land-cover maps of a few dates to a future map of every class, with its tables and its test.</source>
      <translation>根据几期土地覆盖图，生成涵盖所有地类的未来分布图，并附表格和检验结果。</translation>
    </message>
    <message>
      <source>Land cover at each date</source>
      <translation>各期土地覆盖</translation>
    </message>
    <message>
      <source>Classes</source>
      <translation>地类</translation>
    </message>
    <message>
      <source>Frozen land</source>
      <translation>锁定区</translation>
    </message>
    <message>
      <source>Frozen values</source>
      <translation>锁定值</translation>
    </message>
    <message>
      <source>Frozen class field</source>
      <translation>锁定区类别字段</translation>
    </message>
    <message>
      <source>Transitions</source>
      <translation>地类转换</translation>
    </message>
    <message>
      <source>Rates from</source>
      <translation>速率起算年</translation>
    </message>
    <message>
      <source>Class field</source>
      <translation>地类字段</translation>
    </message>
    <message>
      <source>Band</source>
      <translation>波段</translation>
    </message>
    <message>
      <source>No-data in the maps</source>
      <translation>地图中的无数据</translation>
    </message>
    <message>
      <source>Likeliest map</source>
      <translation>最可能的分布图</translation>
    </message>
    <message>
      <source>Probabilities</source>
      <translation>概率图</translation>
    </message>
    <message>
      <source>Areas</source>
      <translation>面积</translation>
    </message>
    <message>
      <source>Transition matrix</source>
      <translation>转移矩阵</translation>
    </message>
    <message>
      <source>Tables and figures</source>
      <translation>图表</translation>
    </message>
    <message>
      <source>Land that changes class (km²)</source>
      <translation>地类发生变化的土地（km²）</translation>
    </message>
    <message>
      <source>Cells of the amounts that could not be met</source>
      <translation>设定规模中未能达到的像元数</translation>
    </message>
    <message>
      <source>Change in the stock of carbon (t)</source>
      <translation>碳储量变化（t）</translation>
    </message>
    <message>
      <source>Kappa</source>
      <translation>Kappa 系数</translation>
    </message>
    <message>
      <source>Kappa of a map that does not change at all</source>
      <translation>假定地图完全不变时的 Kappa 系数</translation>
    </message>
    <message>
      <source>The method as it was run, in a paragraph</source>
      <translation>本次运行所用方法的简述</translation>
    </message>
    <message>
      <source>The codes of the urban classes</source>
      <translation>建设用地地类的编码</translation>
    </message>
    <message>
      <source>Prepare</source>
      <translation>数据准备</translation>
    </message>
    <message>
      <source>Check and align layers</source>
      <translation>检查并对齐图层</translation>
    </message>
    <message>
      <source>See your layers as the models will see them.</source>
      <translation>查看图层在模型中的实际样子。</translation>
    </message>
    <message>
      <source>Aligned layers</source>
      <translation>对齐后的图层</translation>
    </message>
    <message>
      <source>Urban cells at the last date</source>
      <translation>最新一期的建设用地像元数</translation>
    </message>
    <message>
      <source>Urban area at the last date (km²)</source>
      <translation>最新一期的建设用地面积（km²）</translation>
    </message>
    <message>
      <source>Land left to build on (km²)</source>
      <translation>剩余可建设土地（km²）</translation>
    </message>
    <message>
      <source>Columns of the grid</source>
      <translation>网格列数</translation>
    </message>
    <message>
      <source>Rows of the grid</source>
      <translation>网格行数</translation>
    </message>
    <message>
      <source>Urban area at each known date, as year:km² pairs</source>
      <translation>各已知年份的建设用地面积，格式为“年份:km²”</translation>
    </message>
    <message>
      <source>The trend of growth, which a forecast continues (km² a year)</source>
      <translation>预测所延续的增长趋势（km²/年）</translation>
    </message>
    <message>
      <source>The low end of the trend's 80% interval (km² a year)</source>
      <translation>趋势的80%区间下限（km²/年）</translation>
    </message>
    <message>
      <source>The high end of the trend's 80% interval (km² a year)</source>
      <translation>趋势的80%区间上限（km²/年）</translation>
    </message>
    <message>
      <source>Simulate</source>
      <translation>模拟</translation>
    </message>
    <message>
      <source>Diffusion-limited aggregation</source>
      <translation>扩散限制凝聚（DLA）</translation>
    </message>
    <message>
      <source>Gravity</source>
      <translation>引力模型</translation>
    </message>
    <message>
      <source>Building heights</source>
      <translation>建筑高度</translation>
    </message>
    <message>
      <source>SLEUTH</source>
      <translation>SLEUTH</translation>
    </message>
    <message>
      <source>Run a SLEUTH scenario file</source>
      <translation>运行 SLEUTH 情景文件</translation>
    </message>
    <message>
      <source>Learned suitability</source>
      <translation>适宜性学习模型</translation>
    </message>
    <message>
      <source>Unwilling neighbour</source>
      <translation>不情愿邻居模型</translation>
    </message>
    <message>
      <source>Fit and test</source>
      <translation>拟合与检验</translation>
    </message>
    <message>
      <source>Calibrate a model</source>
      <translation>校准模型</translation>
    </message>
    <message>
      <source>Hindcast: test models on the past</source>
      <translation>回溯检验：用历史数据检验模型</translation>
    </message>
    <message>
      <source>Validate a simulated map</source>
      <translation>验证模拟图</translation>
    </message>
    <message>
      <source>Measure</source>
      <translation>测度</translation>
    </message>
    <message>
      <source>Urban clusters</source>
      <translation>建设用地斑块</translation>
    </message>
    <message>
      <source>Fractal form</source>
      <translation>分形形态</translation>
    </message>
    <message>
      <source>Height profile</source>
      <translation>高度分布特征</translation>
    </message>
    <message>
      <source>Growth by zone</source>
      <translation>分区增长统计</translation>
    </message>
  </context>
</TS>
