import { memoryHttp } from "@portwise/adapter-memory";
const o="https://a.test";
const st=()=>{let i=0;return new ReadableStream({pull(c){i++<3?c.enqueue(new Uint8Array(9)):c.close()}})};
const n=memoryHttp({[o]:async r=>r.url.endsWith("s")?new Response(st()):Response.json(r.method=="POST"?await r.text():1)});
const settle=async()=>{for(let i=0;i<4;i++){await new Promise(r=>setTimeout(r,5));gc()}return process.memoryUsage().heapUsed};
for(const[k,f]of Object.entries({warm:async()=>(await n.fetch(o)).text(),get:async()=>(await n.fetch(o)).text(),post:async()=>(await n.fetch(o,{method:"POST",body:"x"})).text(),stream:async()=>(await n.fetch(o+"/s")).text(),cancel:async()=>(await n.fetch(o+"/s")).body.cancel(),unread:()=>n.fetch(o+"/s")})){
const a=await settle();for(let i=0;i<1000;i++)await f();console.log(k,((await settle())-a)/1000|0)}
