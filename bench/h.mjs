import { memoryHttp } from "@portwise/adapter-memory";
const o="https://api.example.test";
const h=({url})=>Response.json({id:new URL(url).pathname.split("/").at(-1),name:"Ada Lovelace",roles:["admin","author"]});
const n=memoryHttp({[o]:h});let c=0;
const sides={ours:u=>n.fetch(u),floor:async u=>h(new Request(u))};
for(let r=0;r<7;r++)for(const k of process.argv[2]?["ours"]:Object.keys(sides)){const t=process.cpuUsage();for(let i=0;i<3000;i++){if(i%100==0)await new Promise(setImmediate);await(await sides[k](o+"/users/"+c++)).json()};const u=process.cpuUsage(t);if(r>4)console.log(k,((u.user+u.system)/3000).toFixed(0))}
